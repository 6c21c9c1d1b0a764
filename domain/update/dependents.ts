// Which formulas rest on some cells. What a formula reaches by INDIRECT, OFFSET or a table's name is not followed.
import { isReference, parseA1Ref, tokenize } from '@borgar/fx/xlsx';

export interface CellPlace {
  sheet: string;
  row: number;
  column: number;
}

export interface PlacedFormula extends CellPlace {
  text: string;
}

export interface DefinedName {
  name: string;
  text: string;
}

interface Area {
  sheet: string;
  top: number;
  bottom: number;
  left: number;
  right: number;
}

/** `names` are those that are still to be followed, so that one that holds itself ends. */
function areasOf(text: string, sheet: string, names: DefinedName[]): Area[] {
  return tokenize(text)
    .filter(isReference)
    .flatMap(({ value }): Area[] => {
      const reference = parseA1Ref(value);
      if (!reference || reference.workbookName) return [];
      if ('name' in reference) {
        const sought = reference.name.toLowerCase();
        const named = names.filter(({ name }) => name === sought);
        return named.flatMap((own) =>
          areasOf(
            own.text,
            sheet,
            names.filter(({ name }) => name !== sought),
          ),
        );
      }
      const { top, bottom, left, right } = reference.range;
      const edges = { top: top ?? 0, bottom: bottom ?? Infinity, left: left ?? 0, right: right ?? Infinity };
      return [{ sheet: reference.sheetName || sheet, ...edges }];
    });
}

const keyOf = (sheet: string, column: number, row?: number) => `${sheet.toLowerCase()}!${column}!${row}`;

/** The formulas whose results change with these cells, directly or through other formulas. */
export function dependentsOf<Formula extends PlacedFormula>(
  changed: CellPlace[],
  formulas: Formula[],
  definedNames: DefinedName[],
): Set<Formula> {
  type UsedArea = Area & { users: Formula[] };
  const names = definedNames.map(({ name, text }) => ({ name: name.toLowerCase(), text }));
  const lastColumn = [...changed, ...formulas].reduce((last, { column }) => Math.max(last, column), 0);
  const areas = new Map<string, UsedArea>();
  for (const formula of formulas)
    for (const area of areasOf(formula.text, formula.sheet, names)) {
      const key = Object.values(area).join('!');
      if (!areas.has(key)) areas.set(key, { ...area, users: [] });
      areas.get(key)!.users.push(formula);
    }
  // An area of one row is filed by its cells, and a taller one by its columns.
  const filed = new Map<string, Set<UsedArea>>();
  for (const area of areas.values())
    for (let column = area.left; column <= Math.min(area.right, lastColumn); column++) {
      const key = keyOf(area.sheet, column, area.top === area.bottom ? area.top : undefined);
      filed.set(key, (filed.get(key) ?? new Set<UsedArea>()).add(area));
    }

  const dependents = new Set<Formula>();
  const waiting = [...changed];
  for (const { sheet, row, column } of waiting)
    for (const near of [filed.get(keyOf(sheet, column, row)), filed.get(keyOf(sheet, column))])
      for (const area of near ?? []) {
        if (row < area.top || row > area.bottom) continue;
        near!.delete(area);
        for (const user of area.users.splice(0).filter((own) => !dependents.has(own))) {
          dependents.add(user);
          waiting.push(user);
        }
      }
  return dependents;
}
