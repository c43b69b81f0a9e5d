import type { EveryValue, IsAny } from '../compiler/any';
import type { Bound } from '../compiler/constraint';
import type { Fits, IsOpen } from '../compiler/now';
import type { Both, Phase, Settled } from '../compiler/phase';
import type { IsOpaque, Nullish } from '../core/value/kind';
import type { EnvMark, WithEnv } from './from-env';
import type { IsLooser, Layer, StrayPaths } from './layer';

/** `Layers`, each checked against `T`. The first branch is never taken: `Layers` is inferred from it. */
export type CheckedLayers<T, Layers extends readonly unknown[]> = [Layers] extends [never]
  ? Layers
  : { [Position in keyof Layers]: CheckedLayer<T, Layers[Position]> };

type CheckedLayer<T, Given> = LayerPhases<T, Given, 'now'>[Phase<Both<T, Given>>];

interface LayerPhases<in out T, in out Given, in out Now> {
  known: true extends IsUnchecked<T, Given>
    ? // This takes anything. Unlike `unknown`, it types the parameters of a function in a layer.
      Layer<T> | {} | null | undefined
    : [NamedPaths<Given>] extends [never]
      ? (Layer<T> & StrayCheck<StrayPaths<T, Given>>) | undefined
      : Layer<WithEnv<T, NamedPaths<Given>[0]>> | undefined;
  get open(): unknown;
  set open(layer: true extends IsUnknownNow<Given, Now> | IsFromEnv<Given, Now>
    ? unknown
    : // Of a layer that is itself generic, such as a `Partial<T>`, only the keys can be checked.
        | (IsOpen<T, Now> | IsOpen<Given, Now> extends true
            ? { [Key in keyof T]?: unknown }
            : never)
        | Layer<Bound<T, Now>>
        | undefined);
}

/** Whether a layer may hold anything: it is `unknown`, `object`, or a dictionary where `T` is none. */
type IsUnchecked<T, Given> = EveryValue extends Given
  ? true
  : Given extends Nullish
    ? false
    : IsOpaque<Given> extends true
      ? // The type of `{}`, which takes a string, is that of an empty layer.
        string extends Given
        ? false
        : true
      : IsLooser<T, Given>;

type StrayCheck<P> = StrayPhases<P>[Phase<P>];

/** Not `Refused`, whose key an editor would offer for as long as one of the layer's is half typed. */
interface StrayPhases<in out P> {
  known: [P] extends [never]
    ? unknown
    : { [Symbol.species]: `the base has no key '${P & string}'` };
  open: unknown;
}

/** For each member of `Given` that came from `fromEnv`, the paths of its `names`, in a tuple. */
type NamedPaths<Given> = Given extends unknown
  ? keyof EnvMark<never> extends keyof Given
    ? Given extends EnvMark<infer P>
      ? [P]
      : never
    : never
  : never;

type IsUnknownNow<Given, Now> = Fits<EveryValue, Given, Now>;

type IsFromEnv<Given, Now> = Fits<keyof EnvMark<never>, keyof (Given & {}), Now>;

/**
 * What `overlay` returns: `T`, unless a layer is `unknown` or came from `fromEnv`.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type Overlaid<T, Layers extends readonly unknown[]> =
  Phase<Layers[number]> extends infer When
    ? OverlaidPhases<T, Layers, 'now'>[Settled<When>]
    : never;

interface OverlaidPhases<in out T, in out Layers extends readonly unknown[], in out Now> {
  known: ResultOfLayers<T, Typed<Layers>[number]>;
  open: true extends AreFromEnv<Layers, Now>[number] ? WithEnv<T, never> : T;
}

/** A layer of the type `any` is taken on trust, and must not hide the others in their union. */
type Typed<Layers extends readonly unknown[]> = {
  [Position in keyof Layers]: IsAny<Layers[Position]> extends true ? never : Layers[Position];
};

type AreFromEnv<Layers extends readonly unknown[], Now> = {
  [Position in keyof Layers]: IsFromEnv<Layers[Position], Now>;
};

type ResultOfLayers<T, Given> =
  true extends IsUnchecked<T, Given>
    ? unknown
    : [NamedPaths<Given>] extends [never]
      ? T
      : WithEnv<T, NamedPaths<Given>[0]>;
