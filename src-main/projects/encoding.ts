// Results as bytes: the length of a JSON text, that text, then the contents of the typed arrays that it refers to.
// All numbers are little-endian, as on every machine that Electron runs on.

const ARRAYS = {
  Float64Array,
  Float32Array,
  Int32Array,
  Uint32Array,
  Int16Array,
  Uint16Array,
  Int8Array,
  Uint8Array,
};
type ArrayName = keyof typeof ARRAYS;
const ARRAY_NAMES = Object.keys(ARRAYS) as ArrayName[];

const HEADER = 4;

/** What JSON cannot say stands as an object with this key. An object that has the key itself is escaped. */
const TAG = '$';

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Takes plain data, any number, and typed arrays. */
export function encodeValue(value: unknown): Uint8Array {
  const arrays: Uint8Array[] = [];
  let offset = 0;

  function replace(this: unknown, _: string, item: unknown): unknown {
    if (typeof item === 'number' && !Number.isFinite(item)) return { [TAG]: 'number', text: String(item) };
    if (item === undefined && Array.isArray(this)) return { [TAG]: 'undefined' };
    if (!isRecord(item)) return item;
    const name = ARRAY_NAMES.find((name) => item instanceof ARRAYS[name]);
    if (name && ArrayBuffer.isView(item)) {
      const reference = { [TAG]: name, offset, bytes: item.byteLength };
      arrays.push(new Uint8Array(item.buffer, item.byteOffset, item.byteLength));
      offset += item.byteLength;
      return reference;
    }
    if (![Object.prototype, null].includes(Object.getPrototypeOf(item)))
      throw new TypeError(`A ${item.constructor.name} cannot be stored in a project.`);
    return Object.hasOwn(item, TAG) ? { [TAG]: 'object', entries: Object.entries(item) } : item;
  }

  const text = Buffer.from(JSON.stringify(value, replace));
  const header = Buffer.alloc(HEADER);
  header.writeUInt32LE(text.length);
  return Buffer.concat([header, text, ...arrays]);
}

/** Throws on anything that `encodeValue` would not write. */
export function decodeValue(bytes: Uint8Array): unknown {
  const start = HEADER + new DataView(bytes.buffer, bytes.byteOffset, bytes.length).getUint32(0, true);
  let next = 0;

  // Arrays must follow one another, so a small file cannot claim the same bytes again and again.
  function takeArray(name: ArrayName, { offset, bytes: size }: Record<string, unknown>) {
    if (offset !== next || typeof size !== 'number' || size < 0 || start + next + size > bytes.length)
      throw new RangeError('An array lies outside its part.');
    const copy = new Uint8Array(size);
    copy.set(bytes.subarray(start + next, start + next + size));
    next += size;
    return new ARRAYS[name](copy.buffer);
  }

  // A reviver of JSON.parse would turn an undefined element into a hole.
  function revive(item: unknown): unknown {
    if (Array.isArray(item)) return item.map(revive);
    if (!isRecord(item)) return item;
    const tag = item[TAG];
    if (tag === undefined)
      return Object.fromEntries(Object.entries(item).map(([key, of]) => [key, revive(of)]));
    if (tag === 'undefined') return undefined;
    if (tag === 'number') return Number(item.text);
    if (tag === 'object') return Object.fromEntries(revive(item.entries) as [string, unknown][]);
    const name = ARRAY_NAMES.find((name) => name === tag);
    if (!name) throw new TypeError('A value is of an unknown type.');
    return takeArray(name, item);
  }

  const value = revive(JSON.parse(new TextDecoder().decode(bytes.subarray(HEADER, start))));
  if (start + next !== bytes.length) throw new RangeError('A part is not as long as it says.');
  return value;
}
