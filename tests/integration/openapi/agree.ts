type IsAny<Value> = 0 extends 1 & Value ? true : false;

type Both<One, Other> = [One, Other] extends [Other, One] ? true : false;

/** Whether each of two types can stand for the other, and neither is `any`. */
export type Agree<One, Other> = true extends IsAny<One> | IsAny<Other> ? false : Both<One, Other>;
