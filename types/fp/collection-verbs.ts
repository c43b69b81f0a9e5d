import type { Dropped, Kept } from '../collection/filter';
import type { Spread } from '../collection/flat-map';
import type { Invoked, Method, MethodArguments } from '../collection/invoke-map';
import type { Iteratee, Yield } from '../collection/iteratee';
import type { OmittedBy, PickedBy, PropertyName, PropertyOf } from '../collection/pick-by';
import type { Operand } from '../collection/sets';
import type { Criteria, EachCriteria } from '../collection/sort';
import type { Numeric, NumericIteratee, Sum } from '../collection/sum';
import type {
  Collection,
  Dictionary,
  ElementOf,
  List,
  NamedPlace,
  NameOf,
  Place,
  ValueOf,
  WithValues,
} from '../core/value/elements';
import type { Keyed } from '../core/value/grouping';

/** An iteratee whose callback gets an element, its index or key, and the collection. */
export type Visitor<T, By> = Iteratee<ElementOf<T>, By, Place<T>>;

/** An iteratee whose callback gets a value, its key, and the object. */
export type ValueVisitor<T, By> = Iteratee<ValueOf<T>, By, NamedPlace<T>>;

/** An iteratee whose callback gets the value and the key of a property, which may be a symbol. */
export type PropertyVisitor<T, By> = Iteratee<PropertyOf<T>, By, [key: PropertyName<T>]>;

/** An iteratee whose callback gets an element alone. */
export type Reader<T, By> = Iteratee<ElementOf<T>, By>;

export type Comparator<T> = NoInfer<(element: ElementOf<T>, kept: ElementOf<T>) => unknown>;

export interface CollectionVerbs<T, A, B> {
  map: { needs: Collection; takes: [Visitor<T, A>]; gives: Yield<ElementOf<T>, A>[] };
  mapValues: {
    needs: Dictionary;
    takes: [ValueVisitor<T, A>];
    gives: WithValues<T, Yield<ValueOf<T>, A>>;
  };
  flatMap: { needs: Collection; takes: [Visitor<T, A>]; gives: Spread<Yield<ElementOf<T>, A>>[] };
  mapKeys: {
    needs: Dictionary;
    takes: [ValueVisitor<T, A>];
    gives: Keyed<Yield<ValueOf<T>, A>, ValueOf<T>>;
  };
  invokeMap: {
    needs: Collection;
    takes: [Method<ElementOf<T>, A>, MethodArguments<ElementOf<T>, A>];
    gives: Invoked<ElementOf<T>, A>[];
  };

  filter: { needs: Collection; takes: [Visitor<T, A>]; gives: Kept<ElementOf<T>, A>[] };
  reject: { needs: Collection; takes: [Visitor<T, A>]; gives: Dropped<ElementOf<T>, A>[] };
  partition: {
    needs: Collection;
    takes: [Reader<T, A>];
    gives: [passed: Kept<ElementOf<T>, A>[], failed: Dropped<ElementOf<T>, A>[]];
  };
  every: { needs: Collection; takes: [Visitor<T, A>]; gives: boolean };
  some: this['every'];
  pickBy: { needs: Dictionary; takes: [PropertyVisitor<T, A>]; gives: PickedBy<T, A> };
  omitBy: { needs: Dictionary; takes: [PropertyVisitor<T, A>]; gives: OmittedBy<T, A> };

  find: { needs: Collection; takes: [Visitor<T, A>]; gives: Kept<ElementOf<T>, A> | undefined };
  findLast: this['find'];
  findIndex: { needs: List; takes: [Visitor<T, A>]; gives: number };
  findLastIndex: this['findIndex'];
  findKey: { needs: Dictionary; takes: [ValueVisitor<T, A>]; gives: NameOf<T> | undefined };
  findLastKey: this['findKey'];

  take: { needs: List; takes: []; gives: ElementOf<T>[] };
  takeWhile: { needs: List; takes: [Visitor<T, A>]; gives: Kept<ElementOf<T>, A>[] };
  takeRightWhile: this['takeWhile'];
  dropWhile: { needs: List; takes: [Visitor<T, A>]; gives: ElementOf<T>[] };
  dropRightWhile: this['dropWhile'];

  groupBy: {
    needs: Collection;
    takes: [Reader<T, A>];
    gives: Keyed<Yield<ElementOf<T>, A>, ElementOf<T>[]>;
  };
  countBy: {
    needs: Collection;
    takes: [Reader<T, A>];
    gives: Keyed<Yield<ElementOf<T>, A>, number>;
  };
  keyBy: {
    needs: Collection;
    takes: [Reader<T, A>];
    gives: Keyed<Yield<ElementOf<T>, A>, ElementOf<T>>;
  };

  sumBy: {
    needs: List;
    takes: [NumericIteratee<ElementOf<T>, A>];
    gives: Sum<Yield<ElementOf<T>, A>>;
  };
  meanBy: { needs: List; takes: [NumericIteratee<ElementOf<T>, A>]; gives: number };
  sum: { needs: List<Numeric>; takes: []; gives: Sum<ElementOf<T>> };
  mean: { needs: List<Numeric>; takes: []; gives: number };
  maxBy: { needs: List; takes: [Reader<T, A>]; gives: ElementOf<T> | undefined };
  minBy: this['maxBy'];

  orderBy: { needs: Collection; takes: [Criteria<ElementOf<T>, A>]; gives: ElementOf<T>[] };
  sortBy: {
    needs: Collection;
    takes: [Readonly<EachCriteria<ElementOf<T>, Extract<A, readonly unknown[]>>>];
    gives: ElementOf<T>[];
  };
  sortedIndexBy: { needs: List; takes: [ElementOf<T>, Reader<T, B>]; gives: number };
  sortedLastIndexBy: this['sortedIndexBy'];
  shuffle: { needs: Collection; takes: []; gives: ElementOf<T>[] };

  uniqBy: { needs: List; takes: [Reader<T, A>]; gives: ElementOf<T>[] };
  uniqWith: { needs: List; takes: [Comparator<T>]; gives: ElementOf<T>[] };
  differenceBy: {
    needs: Operand;
    takes: [unknown, Iteratee<ElementOf<T> | A, B>];
    gives: ElementOf<T>[];
  };
  intersectionBy: this['differenceBy'];
  unionBy: {
    needs: Operand;
    takes: [unknown, Iteratee<ElementOf<T> | A, B>];
    gives: (ElementOf<T> | A)[];
  };
  xorBy: this['unionBy'];
}
