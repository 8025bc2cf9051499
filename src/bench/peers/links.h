/* Reads the links of barrier 0 from a workload's links.csv, whose rows are l<k>,n<from>,n<to>,<barrier>. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    long id, from, to;
} Link;

typedef struct {
    Link *links;
    long link_count, node_count;
} Group;

static void require(int holds, const char *what) {
    if (!holds) {
        fprintf(stderr, "failed to %s\n", what);
        exit(2);
    }
}

static Group read_group(int argc, char **argv) {
    FILE *file = argc == 2 ? fopen(argv[1], "r") : NULL;
    require(file != NULL, "open the one argument, a links.csv");
    Group group = {NULL, 0, 0};
    long room = 0;
    char line[256], barrier[256];
    while (fgets(line, sizeof line, file)) {
        Link link;
        if (sscanf(line, "l%ld,n%ld,n%ld,%255s", &link.id, &link.from, &link.to, barrier) != 4 || strcmp(barrier, "0")) {
            continue;
        }
        if (group.link_count == room) {
            room = 2 * room + 1024;
            group.links = realloc(group.links, room * sizeof link);
            require(group.links != NULL, "allocate the links");
        }
        group.links[group.link_count++] = link;
        long last = link.from > link.to ? link.from : link.to;
        group.node_count = last < group.node_count ? group.node_count : last + 1;
    }
    fclose(file);
    require(group.node_count > 1, "find a link of barrier 0");
    return group;
}
