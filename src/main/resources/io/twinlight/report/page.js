'use strict';

/** How far from a node or a diamond, in pixels, a press still means it. */
const REACH = 10;

/** The node, group or link that a press means. A mouse can still reach the middle of a short link. */
function aimedAt(target, {clientX: x, clientY: y, pointerType}) {
  const hit = target.closest('[data-node], [data-link], [data-group]');
  const distance = (element, toEdge) => {
    const {left, top, width, height} = element.getBoundingClientRect();
    return Math.hypot(x - left - width / 2, y - top - height / 2) - (toEdge ? Math.max(width, height) / 2 : 0);
  };
  const [nearest] = [...target.closest('svg')?.querySelectorAll('[data-node], .group') ?? []]
    .map(symbol => ({symbol, gap: distance(symbol, true)}))
    .sort((a, b) => a.gap - b.gap);
  const reach = hit?.dataset.link && pointerType !== 'touch' ? Math.min(REACH, distance(hit, false)) : REACH;
  return nearest?.gap <= reach ? nearest.symbol.closest('[data-node], [data-group]') : hit;
}

/** One destination in the list under a drawing. */
function listItem({name, isDark, words}) {
  const item = document.createElement('li');
  item.classList.toggle('unreached', isDark);
  item.append(Object.assign(document.createElement('b'), {textContent: name}), `: ${words}`);
  return item;
}

/** Shows paths or a failure in the drawings of one instance. All answers come from their playbooks. */
function bringToLife(exhibit) {
  /** By what they choose: destination, link, and under some protections node or group. */
  const menus = Object.fromEntries([...exhibit.querySelectorAll('select')].map(m => [m.name, m]));
  const sides = [...exhibit.querySelectorAll('.side')].map(element => ({
    element,
    playbook: JSON.parse(element.dataset.playbook),
  }));
  const choices = kind => [...(menus[kind]?.options ?? [])].filter(option => option.value !== '');
  const choice = (kind, id) => choices(kind).find(option => option.value === String(id));
  const namesOf = nodes => nodes.map(node => choice('destination', node).text).join(', ');
  const count = (n, noun) => `${n} ${noun}${n === 1 ? '' : 's'}`;
  let shown = {};

  function pathsView(playbook, node) {
    const paths = playbook.paths[node];
    const roles = ['first', 'second'];
    const caveat = menus.group ? ['Two paths need not survive a risk group: fail one to see its lighting.'] : [];
    return {
      role: arc => roles[paths.findIndex(path => path.arcs.includes(arc))] ?? 'unlit',
      words: [...paths.map(path => path.words), ...caveat].join('\n'),
    };
  }

  const darkIn = lighting => Object.keys(lighting.dark).map(Number);

  /** A line for each destination that is not excused: its km and dB, or why it is dark. */
  function receptions(playbook, lighting) {
    const figures = new Map([...playbook.whole.arrivals, ...lighting.arrivals]
      .map(([node, db, km]) => [node, km === undefined ? `${db} dB` : `${km} km, ${db} dB`]));
    return choices('destination')
      .map(option => ({name: option.text, node: Number(option.value)}))
      .filter(({node}) => !lighting.excused.includes(node))
      .map(({name, node}) => ({name, isDark: node in lighting.dark, words: lighting.dark[node] ?? figures.get(node)}))
      .sort((a, b) => b.isDark - a.isDark);
  }

  function darkWords(lighting) {
    const needed = lighting.excused.length > 0 ? 'other destination' : 'destination';
    const claim = lighting.undecided ? 'It is undecided whether a lighting reaches' : 'No lighting reaches';
    return `${claim} every ${needed}. This one leaves dark: ${namesOf(darkIn(lighting))}.`;
  }

  function failureView(playbook, kind, id) {
    const changed = playbook.lightings[kind + id];
    const lighting = changed ?? {...playbook.whole, on: []};
    const {on, off, excused} = lighting;
    const dark = darkIn(lighting);
    const stays = arc => playbook.lit.includes(arc) && !off.includes(arc);
    const needed = excused.length > 0 ? 'other destination' : 'destination';
    let words = `Every ${needed} has light: ${count(on.length, 'arc')} newly lit, ${off.length} switched off.`;
    if (!changed) {
      words = `This ${kind} carries no light, so nothing changes.`;
    } else if (dark.length > 0) {
      words = darkWords(lighting);
    } else if (excused.length === choices('destination').length) {
      words = 'No destination is left to serve.';
    }
    return {
      role: arc => (on.includes(arc) ? 'relit' : stays(arc) ? 'lit' : 'unlit'),
      dark,
      excused,
      words: excused.length > 0 ? `Excused: ${namesOf(excused)}. ${words}` : words,
      // A failure that spares the lit arcs may still have taken a dark destination's shortest path.
      lines: receptions(playbook, lighting).map(line => (changed || !line.isDark ? line : {...line, words: 'still dark'})),
    };
  }

  function restView(playbook) {
    const lines = receptions(playbook, playbook.whole);
    const dark = darkIn(playbook.whole);
    if (dark.length > 0) {
      return {role: () => '', dark, words: `Nothing has failed. ${darkWords(playbook.whole)}`, lines};
    }
    const isDark = lighting => lighting && darkIn(lighting).length > 0 && !lighting.undecided;
    const further = menus.node ? 'node but the source' : menus.group ? 'risk group, apart from those whom it excuses' : '';
    let words = `It survives the cut of any one link${further && `, and the failure of any one ${further}`}.`;
    // The verifier tries no failure on an unprotected design, so there only the lightings tell.
    const darkCount = Math.max(playbook.darkCount, Object.values(playbook.lightings).filter(isDark).length);
    if (darkCount > 0) {
      const named = ['link', 'node', 'group']
        .flatMap(kind => choices(kind)
          .filter(option => isDark(playbook.lightings[kind + option.value]))
          .map(option => `${kind === 'link' ? 'cut' : `fail the ${kind}`} ${option.text}`))
        .slice(0, 3);
      const others = darkCount - named.length;
      words = named.length === 0
        ? `A destination goes dark with ${count(others, menus.group ? 'risk group' : 'failure')} not drawn here.`
        : `To leave a destination dark, ${named.join(', or ')}${others > 0 ? `, or one of ${others} more` : ''}.`;
    } else if (playbook.undecidedCount > 0) {
      words = `It is undecided whether it survives ${count(playbook.undecidedCount, 'failure')}: the verifier reached its limit on work.`;
    }
    return {role: () => '', words, lines};
  }

  /** Puts the cross on what has failed, and shades the links that go with it. */
  function markFailure(element, kind, id) {
    const failed = kind && element.querySelector(`[data-${kind}="${id}"]`);
    const cross = element.querySelector('.cross');
    cross.setAttribute('visibility', failed ? 'visible' : 'hidden');
    if (failed) {
      const {x, y, width, height} = (failed.querySelector('.group') ?? failed).getBBox();
      cross.setAttribute('transform', `translate(${x + width / 2},${y + height / 2})`);
    }
    const lost = JSON.parse(choice(kind, id)?.dataset.links ?? '[]');
    for (const line of element.querySelectorAll('[data-link]')) {
      line.classList.toggle('lost', lost.includes(Number(line.dataset.link)));
    }
    for (const group of element.querySelectorAll('[data-group]')) {
      group.classList.toggle('failed', group === failed);
    }
  }

  /** Shows the paths to a destination, or a failed link, node or group; with no kind, neither. */
  function show(kind, id) {
    shown = {kind, id};
    const isPaths = kind === 'destination';
    exhibit.dataset.mode = isPaths ? 'paths' : kind ? 'cut' : '';
    for (const menu of Object.values(menus)) {
      menu.value = menu.name === kind ? id : '';
    }
    for (const {element, playbook} of sides) {
      const {role, words, dark = [], excused = [], lines = []} =
        isPaths ? pathsView(playbook, id) : kind ? failureView(playbook, kind, id) : restView(playbook);
      for (const arc of element.querySelectorAll('[data-arc]')) {
        arc.setAttribute('class', `arc ${role(Number(arc.dataset.arc))}`);
      }
      for (const symbol of element.querySelectorAll('[data-node]')) {
        symbol.classList.toggle('chosen', isPaths && symbol.dataset.node === id);
        symbol.classList.toggle('dark', dark.includes(Number(symbol.dataset.node)));
        symbol.classList.toggle('excused', excused.includes(Number(symbol.dataset.node)));
      }
      markFailure(element, isPaths ? undefined : kind, id);
      const outcome = element.querySelector('.outcome');
      outcome.textContent = words;
      outcome.classList.toggle('failed', dark.length > 0);
      element.querySelector('.receptions').replaceChildren(...lines.map(listItem));
    }
  }

  /** Each click on one thing shows the next of its views, and at last none. */
  function step(kinds, id) {
    if (kinds.length > 0) {
      show(kinds[shown.id === id ? kinds.indexOf(shown.kind) + 1 : 0], id);
    }
  }

  for (const menu of Object.values(menus)) {
    menu.addEventListener('change', () => show(menu.value ? menu.name : undefined, menu.value));
  }
  const fallible = new Set(choices('node').map(option => option.value));
  for (const symbol of exhibit.querySelectorAll('[data-node]')) {
    symbol.classList.toggle('fallible', fallible.has(symbol.dataset.node));
  }
  // A browser moves a tap's click onto what it takes for the target, so the press says where it was.
  let press;
  exhibit.addEventListener('pointerdown', event => { press = event; });
  exhibit.querySelector('.sides').addEventListener('click', event => {
    const {node, link, group} = aimedAt(event.target, press ?? event)?.dataset ?? {};
    if (node) {
      step(['destination', 'node'].filter(kind => choice(kind, node)), node);
    } else if (link || group) {
      step([link ? 'link' : 'group'], link ?? group);
    }
  });
  show();
}

/** Tells the style sheet which tables do not fit. A phone also resizes as it scrolls, but only in height. */
let markedWidth;
function markWideTables() {
  if (markedWidth !== document.body.clientWidth) {
    markedWidth = document.body.clientWidth;
    for (const scroller of document.querySelectorAll('.scroller')) {
      scroller.classList.remove('too-wide');
      scroller.classList.toggle('too-wide', scroller.scrollWidth > scroller.clientWidth);
    }
  }
}

function unfoldForPrinting() {
  const folded = document.querySelectorAll('details:not([open])');
  folded.forEach(fold => { fold.open = true; });
  addEventListener('afterprint', () => folded.forEach(fold => { fold.open = false; }), {once: true});
}

document.querySelectorAll('.exhibit').forEach(bringToLife);
markWideTables();
addEventListener('resize', markWideTables);
addEventListener('beforeprint', unfoldForPrinting);
