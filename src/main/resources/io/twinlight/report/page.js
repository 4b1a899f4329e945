'use strict';

/** Shows paths or a cut in the drawings of one instance. All answers come from their playbooks. */
function bringToLife(exhibit) {
  const destinations = exhibit.querySelector('[name=destination]');
  const links = exhibit.querySelector('[name=link]');
  const sides = [...exhibit.querySelectorAll('.side')].map(element => ({
    element,
    playbook: JSON.parse(element.dataset.playbook),
  }));
  const nameOf = node => [...destinations.options].find(o => o.value === String(node))?.text;
  const count = (n, noun) => `${n} ${noun}${n === 1 ? '' : 's'}`;

  function pathsView(playbook, node) {
    const paths = playbook.paths[node];
    const roles = ['first', 'second'];
    return {
      role: arc => roles[paths.findIndex(path => path.arcs.includes(arc))] ?? 'unlit',
      dark: [],
      words: paths.map(path => path.words).join('\n'),
    };
  }

  function cutView(playbook, link) {
    const {on = [], off = [], dark = []} = playbook.cuts[link] ?? {};
    const stays = arc => playbook.lit.includes(arc) && !off.includes(arc);
    let words = 'This link carries no light, so nothing changes.';
    if (dark.length > 0) {
      words = `No plan reaches every destination. This one leaves dark: ${dark.map(nameOf).join(', ')}.`;
    } else if (link in playbook.cuts) {
      words = `Every destination has light: ${count(on.length, 'arc')} lit, ${off.length} switched off.`;
    }
    return {role: arc => (on.includes(arc) ? 'relit' : stays(arc) ? 'lit' : 'unlit'), dark, words};
  }

  function restView(playbook) {
    const weak = [...links.options].filter(o => playbook.cuts[o.value]?.dark.length > 0);
    let words = 'It survives the cut of any one link.';
    if (weak.length > 0) {
      const named = weak.slice(0, 3).map(option => option.text).join(', or ');
      const others = weak.length > 3 ? `, or one of ${weak.length - 3} more` : '';
      words = `To leave a destination dark, cut ${named}${others}.`;
    }
    return {role: () => '', dark: [], words};
  }

  function placeCross(element, link) {
    const cross = element.querySelector('.cross');
    const line = element.querySelector(`[data-link="${link}"]`);
    cross.setAttribute('visibility', line ? 'visible' : 'hidden');
    if (line) {
      const middle = line.getPointAtLength(line.getTotalLength() / 2);
      cross.setAttribute('transform', `translate(${middle.x},${middle.y})`);
    }
  }

  /** At most one of the two is given; the other is the empty string. */
  function show(node, link) {
    exhibit.dataset.mode = node ? 'paths' : link ? 'cut' : '';
    exhibit.dataset.choice = node || link;
    destinations.value = node;
    links.value = link;
    for (const {element, playbook} of sides) {
      const view =
        node ? pathsView(playbook, node) : link ? cutView(playbook, link) : restView(playbook);
      for (const arc of element.querySelectorAll('[data-arc]')) {
        arc.setAttribute('class', `arc ${view.role(Number(arc.dataset.arc))}`);
      }
      for (const symbol of element.querySelectorAll('[data-node]')) {
        symbol.classList.toggle('chosen', symbol.dataset.node === node);
        symbol.classList.toggle('dark', view.dark.includes(Number(symbol.dataset.node)));
      }
      placeCross(element, link);
      const outcome = element.querySelector('.outcome');
      outcome.textContent = view.words;
      outcome.classList.toggle('failed', view.dark.length > 0);
    }
  }

  destinations.addEventListener('change', () => show(destinations.value, ''));
  links.addEventListener('change', () => show('', links.value));
  exhibit.querySelector('.sides').addEventListener('click', event => {
    const {node, link} = event.target.closest('[data-node], [data-link]')?.dataset ?? {};
    const unlessShown = (mode, choice) =>
      exhibit.dataset.mode === mode && exhibit.dataset.choice === choice ? '' : choice;
    if (link) {
      show('', unlessShown('cut', link));
    } else if (node && nameOf(node) !== undefined) {
      show(unlessShown('paths', node), '');
    }
  });
  show('', '');
}

document.querySelectorAll('.exhibit').forEach(bringToLife);
