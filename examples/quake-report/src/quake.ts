export interface Quake {
  readonly id: string;
  readonly magnitude: number | null;
  readonly place: string | null;
  readonly network: string;
}

export type MeasuredQuake = Quake & { readonly magnitude: number };

export const isMeasured = (quake: Quake): quake is MeasuredQuake => quake.magnitude !== null;

/** Where the facts of a quake are in a GeoJSON feature. */
export const QUAKE_FIELDS = {
  id: '@.id',
  mag: '@.properties.mag',
  place: '@.properties.place',
  net: '@.properties.net',
};

/** Reads the fields of a feature, or says why it is no quake. */
export function toQuake(fields: Record<keyof typeof QUAKE_FIELDS, unknown>, index: number): Quake {
  const refuse = (reason: string) =>
    new Error(`not an earthquake feed: feature ${index} ${reason}`);
  const { id, mag = null, place = null, net = null } = fields;
  if (fields.mag === undefined && net === null) throw refuse('has no "mag" and no "net"');
  if (typeof id !== 'string' && typeof id !== 'number') throw refuse('has no "id"');
  if (mag !== null && typeof mag !== 'number') throw refuse('has a "mag" that is no number');
  if (place !== null && typeof place !== 'string') throw refuse('has a "place" that is no text');
  if (net !== null && typeof net !== 'string') throw refuse('has a "net" that is no text');
  return { id: String(id), magnitude: mag, place, network: net ?? 'unknown' };
}
