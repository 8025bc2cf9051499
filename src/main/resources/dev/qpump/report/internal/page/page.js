'use strict';

function save(button) {
  const section = button.closest('section');
  const text = button.dataset.text ?? new XMLSerializer().serializeToString(section.querySelector('svg'));
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([text]));
  link.download = `${section.id}.${button.dataset.save}`;
  link.click();
}

function mark(attribute, name, members) {
  const set = new Set(members);
  for (const element of document.querySelectorAll(`#trees [data-${attribute}]`)) {
    element.classList.toggle(name, set.has(Number(element.dataset[attribute])));
  }
}

function show(frame, trees) {
  mark('node', 'lowest', frame.lowest);
  mark('link', 'always', trees.always);
  mark('link', 'sometimes', trees.sometimes);
  const names = [...document.querySelectorAll('#trees .lowest')].map((node) => node.textContent);
  const lowest = names.slice(0, 12).join(', ') + (names.length > 12 ? ', …' : '');
  document.getElementById('state').textContent =
    `${frame.label}: lowest ${lowest}; ${trees.count} minimal ${trees.count === '1' ? 'tree' : 'trees'}`;
  const cursor = document.querySelector('.cursor');
  cursor?.setAttribute('transform', `translate(${frame.t * cursor.dataset.span} 0)`);
}

function startSlider({frames, trees}) {
  const slider = document.getElementById('time');
  const next = document.getElementById('next');
  const update = () => show(frames[slider.value], trees[frames[slider.value].trees]);
  const events = frames.flatMap((frame, index) => (frame.event ? [index] : []));
  slider.max = frames.length - 1;
  slider.addEventListener('input', update);
  next.disabled = events.length === 0;
  next.addEventListener('click', () => {
    slider.value = events.find((index) => index > slider.value) ?? events[0];
    update();
  });
  update();
}

for (const button of document.querySelectorAll('[data-save]')) {
  button.addEventListener('click', () => save(button));
}
const data = document.getElementById('frames');
if (data) {
  startSlider(JSON.parse(data.textContent));
}
