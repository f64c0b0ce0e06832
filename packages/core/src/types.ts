export type MaybePromise<Value> = Value | PromiseLike<Value>
