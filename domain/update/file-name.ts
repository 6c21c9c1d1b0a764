/** The name of an updated workbook. It keeps its extension, since Excel opens one with macros under no other. */
export function updatedName(name: string, quarter: string): string {
  const extension = /\.xl[st][xm]$/i.exec(name)?.[0];
  return `${name.slice(0, name.length - (extension?.length ?? 0))}-${quarter}${extension ?? '.xlsx'}`;
}
