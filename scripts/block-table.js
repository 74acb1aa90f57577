#!/usr/bin/env node
// Condenses PrismarineJS/minecraft-data (MIT) into the tables that Hamlet ships.
//
//   npm install --prefix target/data minecraft-data@3.117.0
//   NODE_PATH=target/data/node_modules scripts/block-table.js > src/main/resources/dev/hamlet/block/blocks.tsv
//   NODE_PATH=target/data/node_modules scripts/block-table.js names > src/main/resources/dev/hamlet/block/names.tsv
//   NODE_PATH=target/data/node_modules scripts/block-table.js numbers > src/main/resources/dev/hamlet/anvil/carry/numbers.tsv
'use strict';
const minecraftData = require('minecraft-data');

// A list counts from the DataVersion given here; each is the first release known to have all of it.
const LISTS = {
  '1.13': 1451, '1.13.2': 1631, '1.14.4': 1952, '1.15.2': 2225, '1.16.1': 2566, '1.16.2': 2578, '1.17': 2724,
  '1.18': 2860, '1.19': 3105, '1.19.3': 3218, '1.19.4': 3337, '1.20': 3463, '1.20.2': 3578, '1.20.3': 3698,
  '1.20.5': 3837, '1.21.1': 3953, '1.21.3': 4082, '1.21.4': 4189, '1.21.5': 4325, '1.21.6': 4435, '1.21.9': 4554,
  '1.21.11': 4671, '26.1': 4786,
};
// Snapshots made these changes before the release that lists them.
const EXACT = [
  [/^(oak_)?(wall_)?sign$|^(smooth_)?stone_slab$/, 1952, 1802], [/_wall$/, 2566, 2503], [/^(water_)?cauldron$/, 2724, 2679],
  [/^(grass|dirt)_path$/, 2724, 2680], [/^(short_)?grass$/, 3698, 3692], [/^(iron_)?chain$/, 4554, 4541],
];
// These are listed earlier, but only worlds with an experiment switched on have them.
const EXPERIMENTAL = [
  [/bamboo_(?!sapling)|cherry|hanging_sign|chiseled_bookshelf|decorated_pot|pink_petals|torchflower|suspicious/, 3463],
  [/tuff_|_tuff|copper_(door|trapdoor|grate|bulb)|chiseled_copper|crafter|trial_spawner|vault|heavy_core/, 3953],
  [/pale_|creaking/, 4189],
];

function values(state) {
  if (state.type === 'bool') return ['true', 'false'];
  return state.values ?? Array.from({ length: state.num_values }, (_, i) => String(i));
}

/** Every property as name=default|other|values. */
function schema(block) {
  let rest = block.defaultState - block.minStateId;
  return [...(block.states ?? [])].reverse().map((state) => {
    const all = values(state).map((value) => String(value).toLowerCase());
    const chosen = all[rest % all.length];
    rest = Math.floor(rest / all.length);
    return `${state.name}=${[chosen, ...all.filter((value) => value !== chosen).sort()].join('|')}`;
  }).sort().join(',') || '-';
}

function shape(data, block) {
  const { blocks, shapes } = data.blockCollisionShapes;
  const ids = [blocks[block.name]].flat();
  const boxes = shapes[ids[block.defaultState - block.minStateId] ?? ids[0]] ?? [];
  if (!boxes.length) return 'empty';
  return boxes.length === 1 && boxes[0].join() === '0,0,0,1,1,1' ? 'cube' : 'partial';
}

const CREDIT = '# Made by scripts/block-table.js from PrismarineJS/minecraft-data 3.117.0 (MIT).';
const lists = Object.entries(LISTS).map(([version, since]) => ({ data: minecraftData(version), since }));

function printBlocks() {
  const names = [...new Set(lists.flatMap(({ data }) => data.blocksArray.map((block) => block.name)))].sort();
  console.log(CREDIT);
  console.log('# name, shape, light absorbed, light given, then "DataVersion:properties" for each change ("gone" once renamed).');
  for (const name of names) {
    const eras = [];
    const released = EXPERIMENTAL.find(([pattern]) => pattern.test(name))?.[1] ?? 0;
    let last = 'gone';
    let newest;
    for (const { data, since } of lists) {
      const block = since >= released && data.blocksByName[name];
      const now = block ? schema(block) : 'gone';
      if (block) newest = { data, block };
      const exact = EXACT.find(([pattern, release]) => release === since && pattern.test(name));
      if (now !== last) eras.push(`${exact?.[2] ?? since}:${now}`);
      last = now;
    }
    if (newest) console.log([name, shape(newest.data, newest.block), newest.block.filterLight, newest.block.emitLight, ...eras].join('\t'));
  }
}

/** A list that the game sends to players when they join, as its names. */
function sent(data, registry) {
  const list = data.loginPacket?.dimensionCodec?.[`minecraft:${registry}`];
  return (list?.entries ?? []).map(({ key, value }) => ({ name: key.replace('minecraft:', ''), value: value?.value }));
}

const REGISTRIES = {
  item: (data) => data.itemsArray,
  enchantment: (data) => data.enchantmentsArray,
  painting: (data) => sent(data, 'painting_variant'),
  banner_pattern: (data) => sent(data, 'banner_pattern'),
  trim_pattern: (data) => sent(data, 'trim_pattern'),
  trim_material: (data) => sent(data, 'trim_material'),
};
// The first match says from when a name counts, where the lists start later than the game did, or lag behind it.
const FIRST = [
  [/^enchantment (multishot|quick_charge|piercing)$/, 1952], [/^enchantment soul_speed$/, 2566],
  [/^painting dennis$/, 4438], [/^trim_material resin$/, 4189], [/^painting (earth|wind|water|fire)$/, 3105],
  [/^painting (kebab|aztec2?|alban|bomb|plant|wasteland|pool|courbet|sea|sunset|creebet|wanderer|graham|match)$/, 1451],
  [/^painting (bust|stage|void|skull_and_roses|wither|fighters|pointer|pigscene|burning_skull|skeleton|donkey_kong)$/, 1451],
  [/^banner_pattern globe$/, 1952], [/^banner_pattern piglin$/, 2566], [/^banner_pattern (?!flow$|guster$)/, 1451],
  [/^trim_pattern (?!flow|bolt)|^trim_material/, 3463],
];
const EXPERIMENTAL_NAMES = [
  [/ (flow|guster|bolt|scrape)(_|$)| (mace|density|wind_burst|breach)$|breeze|bogged|wind_charge|trial_key|ominous/, 3953],
  [/^item bundle$/, 4082], [/smithing_template|pottery_shard|sniffer|camel| brush$|piglin_head/, 3463], ...EXPERIMENTAL,
];

function printNames() {
  console.log(CREDIT);
  console.log('# kind, name, the DataVersion from which the game has it, that from which it is gone (or -), and the size of a painting.');
  // 1.21.7 has no list of its own; it added a disc and a painting.
  const all = [...lists, { data: minecraftData('1.21.8'), since: 4438 }].sort((a, b) => a.since - b.since);
  for (const [kind, entriesOf] of Object.entries(REGISTRIES)) {
    const rows = new Map();
    for (const { data, since } of all) {
      for (const entry of entriesOf(data)) {
        const text = `${kind} ${entry.name}`;
        if (since < (EXPERIMENTAL_NAMES.find(([pattern]) => pattern.test(text))?.[1] ?? 0)) continue;
        const first = rows.get(entry.name)?.first ?? FIRST.find(([pattern]) => pattern.test(text))?.[1] ?? since;
        const size = kind === 'painting' ? [entry.value.width.value, entry.value.height.value] : [];
        rows.set(entry.name, { first, gone: all.find((list) => list.since > since)?.since ?? '-', size });
      }
    }
    for (const name of [...rows.keys()].sort()) {
      const { first, gone, size } = rows.get(name);
      console.log([kind, name, first, gone, ...size].join('\t'));
    }
  }
}

function printNumbers() {
  const old = minecraftData('1.12.2');
  console.log(CREDIT);
  console.log('# kind, number before 1.13 (for an item, with its damage), name in 1.13, and for an item its name in 1.12.');
  for (const [key, name] of Object.entries(minecraftData.legacy.pc.items)) {
    const before = old.itemsArray.find(({ id }) => id === parseInt(key, 10));
    console.log(['item', key, name.replace('minecraft:', ''), before?.name ?? '-'].join('\t'));
  }
  for (const { id, name } of old.enchantmentsArray) console.log(['enchantment', id, name].join('\t'));
}

({ blocks: printBlocks, names: printNames, numbers: printNumbers })[process.argv[2] ?? 'blocks']();
