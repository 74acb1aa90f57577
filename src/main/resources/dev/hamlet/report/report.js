'use strict';
// Text from the village only ever goes into textContent, so that it cannot become markup.
const village = JSON.parse(document.getElementById('data').textContent);
const byId = id => document.getElementById(id);
const [west, north, east, south] = village.map;
const MAP_LEGEND = {
  home: '.plot.home rect', 'trade or public': '.plot.trade rect', ruin: '.plot.ruined rect', door: '.plot .door',
  field: '.field:not(.pen, .garden, .graveyard)', 'pen or garden': '.field:is(.pen, .garden)', graveyard: '.graveyard',
  square: '.road-square', street: '.road-street', lane: '.road-lane', track: '.road-track', wall: '.wall',
};
const FLOOR_LEGEND = {
  '#': ['wall', '#4a3b2e'], W: ['window', '#6fb7e8'], D: ['door', '#c8341c'], S: ['stairs', '#8d62c9'],
  B: ['bed', '#e57fa0'], F: ['furniture', '#c79a55'], '.': ['floor', '#fbf3df'], o: ['outdoors', '#9aa585'],
};

function add(parent, tag, attributes = {}, text = '') {
  const drawn = tag === 'svg' || parent instanceof SVGElement;
  const element = drawn ? document.createElementNS(byId('layer-roads').namespaceURI, tag) : document.createElement(tag);
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
  element.textContent = text;
  return parent.appendChild(element);
}

const squares = cells => cells.map(([x, z]) => `M${x} ${z}h1v1h-1z`).join('');
// Drawn from the map's corner, as SVG is not exact millions of blocks from the origin.
const onMap = ([x, z]) => [x - west, z - north];
const box = ([x1, z1, x2, z2]) => ({x: x1 - west, y: z1 - north, width: x2 - x1 + 1, height: z2 - z1 + 1});
const purpose = building => (building.ruined ? 'ruined ' : '') + building.function.replaceAll('_', ' ');
const title = building => building.name || purpose(building).replace(/^./, letter => letter.toUpperCase());

function showSummary() {
  document.title = `${village.name} · Hamlet`;
  byId('name').textContent = village.name;
  byId('facts').textContent = `${village.buildings.length} buildings and ${village.villagers} villagers in the `
    + `${village.style} style · seed ${village.seed} · area ${village.area.join(',')}`;
  byId('visit').textContent = village.visit;
  byId('command').textContent = village.command;
  byId('hash').textContent = village.contentHash;
  village.warnings.forEach(warning => add(byId('warnings'), 'li', {}, warning));
  village.chronicle.forEach(page => add(byId('chronicle'), 'p', {}, page));
  byId('story').hidden = village.chronicle.length === 0;
}

function showTexts() {
  for (const [medium, heading] of [['book', 'Books'], ['sign', 'Signs'], ['plate', 'Plates']]) {
    const texts = village.texts.filter(text => text.on === medium);
    if (texts.length === 0) continue;
    const group = add(byId('texts'), 'details');
    add(group, 'summary', {}, `${heading} (${texts.length})`);
    const list = add(group, 'ul', {class: medium});
    for (const {at, title, text} of texts) {
      const entry = add(list, 'li');
      if (title) add(entry, 'strong', {}, title);
      add(entry, 'p', {}, text);
      add(entry, 'span', {class: 'note'}, at.join(' '));
    }
  }
  byId('written').hidden = village.texts.length === 0;
}

// A stretch of road is as old as the first building whose walk to the centre takes it.
function roadCycles(lastCycle) {
  const cells = new Map(village.roads.map(([x, z, rank]) => [`${x},${z}`, {x, z, rank, cycle: rank === 'square' ? 0 : lastCycle}]));
  const away = cell => Math.hypot(cell.x - village.centre[0], cell.z - village.centre[1]);
  const open = [...cells.values()].sort((a, b) => away(a) - away(b)).slice(0, 1);
  for (const cell of open) {
    for (const [dx, dz] of [[1, 0], [-1, 0], [0, 1], [0, -1]]) {
      const next = cells.get(`${cell.x + dx},${cell.z + dz}`);
      if (next && !next.before && next !== open[0]) {
        next.before = cell;
        open.push(next);
      }
    }
  }
  for (const building of village.buildings) {
    for (let cell = cells.get(building.doorstep.join(',')); cell; cell = cell.before) {
      for (let i = 0; i < 25; i++) {
        const near = cells.get(`${cell.x - 2 + i % 5},${cell.z - 2 + Math.floor(i / 5)}`);
        if (near) near.cycle = Math.min(near.cycle, building.cycle);
      }
    }
  }
  return [...cells.values()];
}

function drawMap(cycles) {
  const [roads, plots] = [byId('layer-roads'), byId('layer-plots')];
  const [width, depth] = [east - west + 1, south - north + 1];
  byId('map').style.aspectRatio = `${width} / ${depth}`;
  byId('map').style.maxWidth = `${80 * width / depth}vh`;
  [roads, plots].forEach(layer => layer.setAttribute('viewBox', `0 0 ${width} ${depth}`));
  const cells = roadCycles(cycles.at(-1));
  for (const cycle of cycles) {
    for (const rank of ['track', 'lane', 'street', 'square']) {
      const laid = cells.filter(cell => cell.cycle === cycle && cell.rank === rank).map(cell => onMap([cell.x, cell.z]));
      add(roads, 'path', {class: `road-${rank}`, 'data-cycle': cycle, d: squares(laid)});
    }
  }
  add(roads, 'path', {class: 'wall', 'data-cycle': cycles.at(-1), d: squares(village.wall.map(onMap))});
  for (const field of village.fields) {
    const d = field.strips.map(box).map(({x, y, width, height}) => `M${x} ${y}h${width}v${height}h${-width}z`).join('');
    add(add(plots, 'path', {class: `field ${field.use}`, 'data-cycle': field.cycle, d}), 'title', {}, field.use);
  }
  village.buildings.forEach(building => drawPlot(plots, building));
  const locate = event => {
    const frame = byId('map').getBoundingClientRect();
    const x = west + Math.floor((event.clientX - frame.left) / frame.width * width);
    const z = north + Math.floor((event.clientY - frame.top) / frame.height * depth);
    byId('pointer').textContent = `x ${x}, z ${z}`;
  };
  ['pointermove', 'pointerdown'].forEach(type => byId('map').addEventListener(type, locate));
}

function explain(legend, meaning, colour) {
  const entry = add(byId(legend), 'li');
  add(entry, 'i').style.background = colour;
  entry.append(meaning);
}

// The map's colours are the style sheet's, and only what this village has is listed.
function showLegends() {
  for (const [meaning, selector] of Object.entries(MAP_LEGEND)) {
    const drawn = byId('map').querySelector(`${selector}:not([d=""])`);
    if (drawn) explain('map-legend', meaning, getComputedStyle(drawn).fill);
  }
  Object.values(FLOOR_LEGEND).forEach(([meaning, colour]) => explain('floor-legend', meaning, colour));
}

function drawPlot(plots, building) {
  const label = `${building.id}. ${title(building)}${building.name ? ` (${purpose(building)})` : ''}`;
  const kind = building.ruined ? 'ruined' : building.home ? 'home' : 'trade';
  const plot = add(plots, 'g', {
    class: `plot ${kind}`, role: 'button', tabindex: 0, 'aria-label': label, 'data-id': building.id, 'data-cycle': building.cycle,
  });
  const frame = box(building.bounds);
  add(plot, 'title', {}, label);
  add(plot, 'rect', frame);
  add(plot, 'rect', {class: 'door', ...box([...building.doorstep, ...building.doorstep])});
  add(plot, 'text', {x: frame.x + frame.width / 2, y: frame.y + frame.height / 2}, building.id);
  add(byId('choice'), 'option', {value: building.id}, label);
  const choose = () => {
    showBuilding(building);
    byId('building-name').scrollIntoView({block: 'nearest'});
  };
  plot.addEventListener('click', choose);
  plot.addEventListener('keydown', event => {
    if (event.key === 'Enter' || event.key === ' ') {
      event.preventDefault();
      choose();
    }
  });
}

function showBuilding(building) {
  document.querySelectorAll('.plot').forEach(plot => plot.setAttribute('aria-pressed', plot.dataset.id === String(building.id)));
  byId('choice').value = building.id;
  byId('building-name').textContent = title(building);
  byId('building-facts').textContent = `id ${building.id} · ${purpose(building)} · at [${building.at.join(', ')}] · ${building.generator} builder`;
  byId('building-visit').textContent = building.visit;
  byId('narration').textContent = building.narration || '';
  byId('household').replaceChildren();
  (building.household.length ? building.household : ['Nobody lives here.']).forEach(person => add(byId('household'), 'li', {}, person));
  byId('floors').replaceChildren();
  for (const floor of building.floors) {
    const storey = building.floors.indexOf(floor) - building.floors.findIndex(other => other.y === building.doorY);
    const caption = `${storey < 0 ? 'Cellar' : storey === 0 ? 'Ground floor' : `Floor ${storey}`}, y ${floor.y}`;
    const figure = add(byId('floors'), 'figure');
    const plan = add(figure, 'svg', {viewBox: `-1 -1 ${floor.rows[0].length + 2} ${floor.rows.length + 2}`, role: 'img', 'aria-label': caption});
    for (const [letter, [, fill]] of Object.entries(FLOOR_LEGEND)) {
      add(plan, 'path', {fill, d: squares(floor.rows.flatMap((row, z) => [...row].flatMap((found, x) => found === letter ? [[x, z]] : [])))});
    }
    add(figure, 'figcaption', {}, caption);
  }
}

function wireGrowth(cycles) {
  const slider = byId('cycle');
  slider.max = cycles.length - 1;
  slider.value = slider.max;
  const grow = () => {
    const cycle = cycles[slider.value];
    document.querySelectorAll('[data-cycle]').forEach(part => part.toggleAttribute('hidden', Number(part.dataset.cycle) > cycle));
    const standing = village.buildings.filter(building => building.cycle <= cycle).length;
    byId('grown').textContent = `cycle ${Number(slider.value) + 1} of ${cycles.length}: ${standing} buildings`;
  };
  slider.addEventListener('input', grow);
  grow();
}

function wireControls() {
  for (const layer of document.querySelectorAll('#layers input')) {
    const show = () => byId(`layer-${layer.value}`).toggleAttribute('hidden', !layer.checked);
    if (layer.value === 'pheromone' && !village.hasPheromone) {
      layer.disabled = true;
      layer.parentElement.title = 'No ants walked in this village.';
    }
    layer.addEventListener('change', show);
    show();
  }
  for (const view of document.querySelectorAll('[name=view]')) {
    view.addEventListener('change', () => ['before', 'after'].forEach(id => byId(id).hidden = id !== view.value));
  }
  byId('zoom').addEventListener('change', () => {
    const view = byId('view');
    view.classList.toggle('zoomed', byId('zoom').checked);
    view.scrollTo((view.scrollWidth - view.clientWidth) / 2, (view.scrollHeight - view.clientHeight) / 2);
  });
  byId('choice').addEventListener('change', () => showBuilding(village.buildings[byId('choice').selectedIndex]));
  document.querySelectorAll('[data-copy]').forEach(button => button.addEventListener('click', () => copy(button)));
}

// Where the browser refuses the clipboard, the text is left selected.
async function copy(button) {
  const source = byId(button.dataset.copy);
  getSelection().selectAllChildren(source);
  try {
    await navigator.clipboard.writeText(source.textContent);
    button.textContent = 'Copied';
  } catch {
    button.textContent = 'Selected';
  }
  setTimeout(() => button.textContent = 'Copy', 1500);
}

const growthCycles = [...new Set(village.buildings.map(building => building.cycle))].sort((a, b) => a - b);
showSummary();
showTexts();
drawMap(growthCycles);
wireGrowth(growthCycles);
wireControls();
showLegends();
showBuilding(village.buildings[0]);
