/**
 * Results by a key that holds all that they depend on. Once the keys add up to `capacity` characters, those that
 * have not been asked for since the last such time are dropped, so a batch of any length keeps little.
 */
export class Memo<T> {
  private readonly capacity: number;
  private recent = new Map<string, T>();
  private older = new Map<string, T>();
  private characters = 0;

  constructor(capacity: number) {
    this.capacity = capacity;
  }

  get(key: string, make: (key: string) => T): T {
    const known = this.recent.get(key);
    if (known !== undefined) return known;
    const value = this.older.get(key) ?? make(key);
    if (this.characters >= this.capacity) {
      this.older = this.recent;
      this.recent = new Map();
      this.characters = 0;
    }
    this.characters += key.length;
    this.recent.set(key, value);
    return value;
  }
}

/** The value of the key, which is made on first use and kept as long as the map. */
export function kept<Key, T>(
  map: { get(key: Key): T | undefined; set(key: Key, value: T): unknown },
  key: Key,
  make: (key: Key) => T,
): T {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = make(key)));
  return value;
}
