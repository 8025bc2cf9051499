// Appended to the report on triangle-thirds.yaml. It works the page, and writes what it saw into the title.
(async () => {
  const names = (selector) => [...document.querySelectorAll(`#trees ${selector}`)].map((each) => each.textContent).join(' ');
  const state = () => [document.getElementById('state').textContent, names('.always'), names('.sometimes')].join(' | ');
  const slider = document.getElementById('time');
  const seen = [];
  for (const stop of [15, 75]) {
    slider.value = stop;
    slider.dispatchEvent(new Event('input'));
    seen.push(state());
  }
  document.getElementById('next').click();
  seen.push(state(), document.querySelector('.cursor').getAttribute('transform'));

  let saved;
  URL.createObjectURL = (blob) => { saved = blob; return ''; };
  HTMLAnchorElement.prototype.click = function () { seen.push(this.download); };
  document.querySelector('#trees [data-save=svg]').click();
  seen.push(new DOMParser().parseFromString(await saved.text(), 'image/svg+xml').querySelectorAll('.lowest').length);

  const expected = [
    't = 1/8: lowest 2; 3 minimal trees |  | a b c',
    't = 5/8: lowest 1; 2 minimal trees | gate | b c',
    't = 3/4: lowest 1, 2; 2 minimal trees | gate | b c',
    'translate(495 0)', 'trees.svg', 2,
  ];
  document.title = seen.join('; ') === expected.join('; ') ? 'slider works' : `slider fails: ${seen.join('; ')}`;
})();
