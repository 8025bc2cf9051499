nodes: nodes.csv
links: links.csv
protocol: steps.csv
