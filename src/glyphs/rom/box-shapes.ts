import { lineColumn, lineRow, type Cell, type Shape } from './cell.js';

/** Each character is followed by its arms up, right, down and left: light, heavy, double or none. */
const ARMS = `
─.l.l ━.h.h │l.l. ┃h.h. ┄.l.l ┅.h.h ┆l.l. ┇h.h. ┈.l.l ┉.h.h ┊l.l. ┋h.h. ┌.ll. ┍.hl. ┎.lh. ┏.hh.
┐..ll ┑..lh ┒..hl ┓..hh └ll.. ┕lh.. ┖hl.. ┗hh.. ┘l..l ┙l..h ┚h..l ┛h..h ├lll. ┝lhl. ┞hll. ┟llh.
┠hlh. ┡hhl. ┢lhh. ┣hhh. ┤l.ll ┥l.lh ┦h.ll ┧l.hl ┨h.hl ┩h.lh ┪l.hh ┫h.hh ┬.lll ┭.llh ┮.hll ┯.hlh
┰.lhl ┱.lhh ┲.hhl ┳.hhh ┴ll.l ┵ll.h ┶lh.l ┷lh.h ┸hl.l ┹hl.h ┺hh.l ┻hh.h ┼llll ┽lllh ┾lhll ┿lhlh
╀hlll ╁llhl ╂hlhl ╃hllh ╄hhll ╅llhh ╆lhhl ╇hhlh ╈lhhh ╉hlhh ╊hhhl ╋hhhh ╌.l.l ╍.h.h ╎l.l. ╏h.h.
═.d.d ║d.d. ╒.dl. ╓.ld. ╔.dd. ╕..ld ╖..dl ╗..dd ╘ld.. ╙dl.. ╚dd.. ╛l..d ╜d..l ╝d..d ╞ldl. ╟dld.
╠ddd. ╡l.ld ╢d.dl ╣d.dd ╤.dld ╥.ldl ╦.ddd ╧ld.d ╨dl.l ╩dd.d ╪ldld ╫dldl ╬dddd ╭.ll. ╮..ll ╯l..l
╰ll.. ╴...l ╵l... ╶.l.. ╷..l. ╸...h ╹h... ╺.h.. ╻..h. ╼.h.l ╽l.h. ╾.l.h ╿h.l.
`;
const ARCS = '╭╮╯╰';
const DASHES_IN_A_CELL: readonly (readonly [string, number])[] = [
  ['╌╍╎╏', 2],
  ['┄┅┆┇', 3],
  ['┈┉┊┋', 4],
];

/** One arm with the arms around it. `before` and `after` cross it on its lower-numbered and higher-numbered side. */
interface Arm {
  readonly weight: string;
  readonly opposite: string;
  readonly before: string;
  readonly after: string;
  /** 1 when the arm runs right or down from the centre, -1 when it runs left or up. */
  readonly direction: number;
}

/** The strokes of a line, as offsets from its axis. */
const strokes = (weight: string, gap: number): number[] => ({ l: [0], h: [0, 1], d: [-gap, gap] })[weight] ?? [];

/** Where the stroke at `offset` starts, counted outwards from the centre. `gap` is that of the crossing line. */
function strokeStart({ weight, opposite, before, after, direction }: Arm, offset: number, gap: number): number {
  const crossing = [...strokes(before, gap), ...strokes(after, gap)].map((stroke) => stroke * direction);
  if (crossing.length === 0) return 0;
  // Double lines leave their channel open, so a stroke stops at the near side of one unless it has to pass.
  const stopsShort =
    weight === 'd' ? (offset < 0 ? before : after) === 'd' : before === 'd' && after === 'd' && opposite === '.';
  return stopsShort ? gap : Math.min(...crossing);
}

function onArm(arm: Arm, along: number, across: number, gapAlong: number, gapAcross: number): boolean {
  return strokes(arm.weight, gapAcross).includes(across) && along * arm.direction >= strokeStart(arm, across, gapAlong);
}

/** Half the distance between the strokes of a double line. */
const doubleGap = (dots: number, dotsPerStep: number): number => Math.max(1, Math.floor(dots / dotsPerStep));

function joinedArms(arms: string, cell: Cell): Shape {
  const [up = '.', right = '.', down = '.', left = '.'] = arms;
  const columnGap = doubleGap(cell.columns, 6);
  const rowGap = doubleGap(cell.rows, 12);
  const horizontal: Arm[] = [
    { weight: right, opposite: left, before: up, after: down, direction: 1 },
    { weight: left, opposite: right, before: up, after: down, direction: -1 },
  ];
  const vertical: Arm[] = [
    { weight: down, opposite: up, before: left, after: right, direction: 1 },
    { weight: up, opposite: down, before: left, after: right, direction: -1 },
  ];
  return (column, row) => {
    const x = column - lineColumn(cell);
    const y = row - lineRow(cell);
    return (
      horizontal.some((arm) => onArm(arm, x, y, columnGap, rowGap)) ||
      vertical.some((arm) => onArm(arm, y, x, rowGap, columnGap))
    );
  };
}

/** A light corner whose point is cut off by a slope. */
function arc(arms: string, cell: Cell): Shape {
  const radius = Math.min(Math.floor(cell.columns / 3), lineColumn(cell), lineRow(cell));
  return (column, row) => {
    const x = (column - lineColumn(cell)) * (arms[1] === '.' ? -1 : 1);
    const y = (row - lineRow(cell)) * (arms[2] === '.' ? -1 : 1);
    if (x < 0 || y < 0) return false;
    if (x >= radius || y >= radius) return x === 0 || y === 0;
    return x + y > 0 && Math.round(Math.hypot(radius - x, radius - y) + 0.3) === radius;
  };
}

function dashed(line: Shape, dashes: number, isVertical: boolean, cell: Cell): Shape {
  const length = isVertical ? cell.rows : cell.columns;
  const period = Math.max(2, Math.round(length / dashes));
  return (column, row) => line(column, row) && (isVertical ? row : column) % period < Math.floor((period * 2) / 3);
}

/** The box-drawing characters of U+2500-257F, except the diagonals. */
export function boxShape(char: string, cell: Cell): Shape | undefined {
  const position = char >= '─' ? ARMS.indexOf(char) : -1;
  if (position < 0) return undefined;
  const arms = ARMS.slice(position + 1, position + 5);
  if (ARCS.includes(char)) return arc(arms, cell);
  const line = joinedArms(arms, cell);
  const dashes = DASHES_IN_A_CELL.find(([characters]) => characters.includes(char))?.[1];
  return dashes ? dashed(line, dashes, arms[0] !== '.', cell) : line;
}
