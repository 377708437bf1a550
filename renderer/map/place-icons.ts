import {
  Baby,
  Banknote,
  Bed,
  Beef,
  Beer,
  Bike,
  BookOpen,
  Briefcase,
  Building2,
  Bus,
  Church,
  Clapperboard,
  Coffee,
  Croissant,
  DoorOpen,
  Dumbbell,
  Flower2,
  GraduationCap,
  House,
  type IconNode,
  Info,
  Landmark,
  Mail,
  MapPin,
  Newspaper,
  Pill,
  School,
  Scissors,
  Shirt,
  ShoppingBag,
  ShoppingCart,
  SquareParking,
  Stethoscope,
  Store,
  Ticket,
  Toilet,
  TrainFront,
  Trees,
  Utensils,
} from 'lucide';
import type { LucideIcon } from 'lucide-react';
import { createLucideIcon, type IconNode as ReactIconNode } from 'lucide-react';
import { capitalised } from '../../core/common/words.ts';
import type { PlaceType } from '../../core/scenario/scenario.ts';
import type { Option } from '../ui/index.ts';

/** Each icon by its Lucide name, with the words of a type's id or name that suggest it. */
const ICONS: [name: string, node: IconNode, words: string][] = [
  ['croissant', Croissant, 'bakery baker bread'],
  ['beef', Beef, 'butcher'],
  ['landmark', Landmark, 'bank museum townhall'],
  ['banknote', Banknote, 'atm cash'],
  ['school', School, 'school'],
  ['baby', Baby, 'kindergarten nursery childcare'],
  ['graduation-cap', GraduationCap, 'university college lecture classroom seminar'],
  ['shopping-cart', ShoppingCart, 'supermarket grocery grocer convenience market'],
  ['house', House, 'home house residence flat dorm'],
  ['briefcase', Briefcase, 'work workplace office'],
  ['coffee', Coffee, 'cafe café coffee'],
  ['utensils', Utensils, 'restaurant food canteen cafeteria snack'],
  ['beer', Beer, 'pub bar'],
  ['pill', Pill, 'pharmacy chemist'],
  ['stethoscope', Stethoscope, 'doctor doctors clinic hospital dentist'],
  ['mail', Mail, 'post parcel'],
  ['newspaper', Newspaper, 'kiosk newsagent news'],
  ['book-open', BookOpen, 'library book books bookshop'],
  ['shirt', Shirt, 'clothes fashion'],
  ['scissors', Scissors, 'hairdresser barber'],
  ['flower-2', Flower2, 'florist flower'],
  ['ticket', Ticket, 'ticket'],
  ['train-front', TrainFront, 'train platform station metro tram'],
  ['bus', Bus, 'bus stop'],
  ['square-parking', SquareParking, 'parking car'],
  ['bike', Bike, 'bicycle bike'],
  ['toilet', Toilet, 'toilet wc restroom'],
  ['door-open', DoorOpen, 'entrance exit gate street'],
  ['info', Info, 'information info reception'],
  ['trees', Trees, 'park garden playground'],
  ['dumbbell', Dumbbell, 'gym fitness sport'],
  ['clapperboard', Clapperboard, 'cinema theatre'],
  ['bed', Bed, 'hotel hostel'],
  ['church', Church, 'church worship'],
  ['store', Store, 'mall store'],
  ['shopping-bag', ShoppingBag, 'shop retail'],
  ['building-2', Building2, 'building'],
  ['map-pin', MapPin, 'waypoint'],
];

const NODES = new Map(ICONS.map(([name, node]) => [name, node]));

const NAME_BY_WORD = new Map(ICONS.flatMap(([name, , words]) => words.split(' ').map((word) => [word, name])));

const COMPONENTS = new Map(
  ICONS.map(([name, node]) => [
    name,
    createLucideIcon(
      name,
      node.map(([tag, attributes], key) => [tag, { ...attributes, key: String(key) }]) as ReactIconNode,
    ),
  ]),
);

/** For a `Select` of a type's `icon`. */
export const PLACE_ICON_OPTIONS: Option[] = [...COMPONENTS].map(([value, icon]) => ({
  value,
  label: capitalised(value.replace(/-2$/, '').replace('-', ' ')),
  icon,
}));

/** The icon that the map draws for a type of place, as a component. */
export const lucideIconOf = (type: PlaceType | undefined): LucideIcon => COMPONENTS.get(iconNameOf(type)) as LucideIcon;

export const iconNodeOf = (name: string): IconNode => NODES.get(name) ?? MapPin;

/** The type's own icon, or else one that its name suggests. */
export function iconNameOf(type: PlaceType | undefined): string {
  if (type?.icon && NODES.has(type.icon)) return type.icon;
  const said = `${type?.icon ?? ''} ${type?.id ?? ''} ${type?.name ?? ''}`.toLowerCase().split(/[^\p{L}]+/u);
  const suggested = said.flatMap((word) => NAME_BY_WORD.get(word) ?? NAME_BY_WORD.get(word.replace(/s$/, '')) ?? []);
  return suggested[0] ?? 'map-pin';
}
