/** What each layer's name suggests. Where it says nothing, the figures' shapes decide. */

import { groupedBy } from '../../../common/grouping.ts';
import type { Layer, LayerRole } from '../imported.ts';
import type { Drawing, Figure } from './drawing.ts';

type Rule = [role: LayerRole, name: RegExp];

/** Whole words. One that ends in `*` may go on, and one that begins with it may end a compound. */
function words(list: string): RegExp {
  const patterns = plain(list)
    .split(/\s+/)
    .map((word) => {
      // These scripts put no spaces between words.
      if (/[\p{sc=Han}\p{sc=Hangul}\p{sc=Katakana}]/u.test(word)) return word;
      const [before, after] = [word.startsWith('*') ? '' : '(?:^| )', word.endsWith('*') ? '' : '(?: |$)'];
      return before + word.replaceAll('*', '') + after;
    });
  return new RegExp(patterns.join('|'), 'u');
}

function plain(text: string): string {
  return text.normalize('NFD').replaceAll(/\p{M}/gu, '').toLowerCase();
}

/** JuPedSim's names, and plain words. A sublayer holds its parent's name, so the more particular come first. */
const SIMULATION_RULES: Rule[] = [
  ['obstacle', /obstacle|hinderni|\bholes?\b/],
  ['exit', /\bexits?\b(?! (sign|light))/],
  ['start', /distribution|\bsources?\b|\bspawn|^starts?\b/],
  ['place', /waypoint|^(jps )?places?$|^points$/],
  ['counter', /^(jps )?counters?$|measurement ?lines?/],
  ['ignore', /journey|parameter/],
  ['path', /^paths$/],
  ['ground', /walk ?able|^(ground|areas?|polygons)$/],
];

const NOT_ON_THE_FLOOR = words(`stem found* foot* fndn fundament* below above demo demolition abbruch ovhd overhead head
  header* beam* unterzug* roof* dach ceil* clng text* txt testi scritte beschriftung* anno* note notes dim dims dimension*
  *bemassung bemaßung cota* cote cotes cotation* quote iden tag tags elevation elevations ansicht* axis axes achse* ejes grid*
  defpoints title* titel* cartouche viewport* elec* lighting hvac 标注 轴线 文字 图框 寸法 оси размер* текст*`);
const FURNITURE =
  words(`furn* chair* desk desks table tables seat* sofa* shelf shelves cabinet* casework case fixt* equip*
  eqpm appliance* sanit* plumb* plant plants planting tree trees people car cars möbel* moebel* möblierung einrichtung*
  mobilier meuble* mobiliario moviliario mueble* arred* meubel* meubilair мебел* сантех* 家具 洁具 가구`);
const FLOORING = words('flooring tile tiles tiling paving pavim* carrelage fliesen* belag bodenbelag');
const DOORS =
  words(`door doors doorway* tür türen tuer tueren *türen *tueren porte portes puerta* porta portas deur* drzwi
  dveře dörr* kapı двер* 门 門 ドア 扉`);
const WINDOWS =
  words(`window* glaz* glass glas crystal cristal vidri* vetr* *fenster* fenêtre* vitrage* ventana* finestr* janela* ramen okna окн* fence*
  railing* balustrade* geländer gelaender 窗 窓 창호 幕墙`);
const OPENINGS = words(
  'opening* *öffnung* oeffnung* ouverture* menuiserie* apertur* infissi serramenti carpinter* проем*',
);
const WALLS =
  words(`wall walls drywall* *wand *wände *waende *mauer* mur murs muro muros muri muren muratur* cloison* pared*
  paret* tabique* tramezz* partition* masonry brick* concr* beton* plaster* gips* gypsum structure struttur* estructura* alvenaria wanden ściany stěny vägg* duvar стен* перегород* 墙 牆 壁 벽`);
const COLUMNS = words(`col cols column* colonn* pillar* pilar* pilastr* *stütze* stuetze* poteau* колонн* 柱 기둥`);
const STAIRS = words(`stair* strs treppe* escalier* escalera* escada* scale trap trappen лестниц* 楼梯 階段 계단`);

const BUILDING_RULES: Rule[] = [
  ['ignore', NOT_ON_THE_FLOOR],
  ['furniture', FURNITURE],
  ['opening', OPENINGS],
  ['door', DOORS],
  ['window', WINDOWS],
  ['wall', WALLS],
  ['obstacle', COLUMNS],
  ['stairs', STAIRS],
  ['ignore', FLOORING],
];

/** An attached drawing's layers begin with its name, which says nothing of them. */
function wordsOf(layer: string): string {
  const own = layer.split(/\$\d+\$|\|/).at(-1) ?? '';
  return plain(own.replaceAll(/([a-z])([A-Z])/g, '$1 $2'))
    .replaceAll(/[^\p{L}]+/gu, ' ')
    .trim();
}

const roleBy = (rules: Rule[], name: string): LayerRole | undefined => {
  const text = wordsOf(name);
  return rules.find(([, pattern]) => pattern.test(text))?.[0];
};

/** Of a layer or a block, by architects' words. */
export function buildingRoleOf(name: string): LayerRole | undefined {
  const role = roleBy(BUILDING_RULES, name);
  return role === 'door' && WINDOWS.test(wordsOf(name)) ? 'opening' : role;
}

/** Among walls, "Area" holds the outlines of rooms, and "Counters" their fittings. */
const AMBIGUOUS = /^(areas?|counters?)$/;
const isOutlines = (figures: Figure[]): boolean => figures.every(({ isClosed }) => isClosed);

export function guessRoles({ figures, hiddenLayers, isGeographic }: Drawing): Layer[] {
  const layers = [...groupedBy(figures, ({ layer }) => layer)];
  // Beside JuPedSim's walkable area, an architect's layers are only what it was traced from.
  const isTraced = layers.some(([name]) => /walk ?able/.test(wordsOf(name)));
  const isBuilding = !isTraced && !isGeographic && layers.some(([name]) => buildingRoleOf(name) === 'wall');
  const roleOf = (name: string, drawn: Figure[]): LayerRole => {
    if (isTraced) return roleBy(SIMULATION_RULES, name) ?? 'ignore';
    if (hiddenLayers.has(name)) return 'ignore';
    if (isBuilding && AMBIGUOUS.test(wordsOf(name)) && drawn.length > 2 && drawn.some(({ isClosed }) => isClosed))
      return 'ignore';
    if (isBuilding && /^(a )?(floor|flor)s?$/.test(wordsOf(name))) return 'ignore';
    if (isBuilding && /^entrances?$/.test(wordsOf(name)) && isOutlines(drawn)) return 'exit';
    return roleBy(SIMULATION_RULES, name) ?? buildingRoleOf(name) ?? 'mixed';
  };
  return layers.map(([name, drawn]) => ({ name, figures: drawn.length, role: roleOf(name, drawn) }));
}
