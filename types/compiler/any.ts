/** Whether a type is `any`, the only one that can make `1` take `0`. */
export type IsAny<Type> = 0 extends 1 & Type ? true : false;
