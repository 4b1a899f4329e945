/** Shows the design of the session that is clicked in a plan's grid, or chosen in its menu. */
function connectPlan(views) {
  const menu = views.querySelector('select');
  const network = views.querySelector('.plan-network svg');
  const splitterSets = JSON.parse(views.querySelector('.plan-design').dataset.splitters);

  /** A copy of the symbol of a role on each of these nodes. */
  function symbols(role, nodes) {
    return nodes.map(node => {
      const place = network.querySelector(`[data-node="${node}"]`);
      const symbol = network.querySelector(`defs .${role}`).cloneNode(true);
      symbol.setAttribute('transform', `translate(${place.getAttribute('cx')},${place.getAttribute('cy')})`);
      symbol.append(place.querySelector('title').cloneNode(true));
      return symbol;
    });
  }

  function show() {
    const {facts, design} = menu.selectedOptions[0].dataset;
    const [source, destinations, splitters, arcs] = JSON.parse(design);
    views.querySelectorAll('.shown').forEach(element => element.classList.remove('shown'));
    views.querySelector(`[data-session="${menu.value}"]`)?.classList.add('shown');
    views.querySelector('.plan-facts').textContent = facts;
    if (network) {
      arcs.forEach(arc => network.querySelector(`[data-arc="${arc}"]`).classList.add('shown'));
      network.querySelector('.roles').replaceChildren(
        ...symbols('splitter', splitterSets[splitters]), ...symbols('destination', destinations), ...symbols('source', source));
    }
  }

  menu.addEventListener('change', show);
  views.querySelector('.plan-grid').addEventListener('click', ({target}) => {
    if (target.dataset.session) {
      menu.value = target.dataset.session;
      show();
    }
  });
  show();
}

document.querySelectorAll('.plan-views').forEach(connectPlan);
