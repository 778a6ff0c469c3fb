import { type ItemType, ItemTypeLabels } from "./items";

// badge returns the label of the type that the service gives an item. A mistyped code does not compile.
export function badge(item: { type: ItemType }, language: string): string {
  const labels = ItemTypeLabels[item.type];
  return labels[language] ?? labels.en ?? item.type;
}
