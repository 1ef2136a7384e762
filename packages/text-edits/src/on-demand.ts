interface Maker {
  readonly make: () => object;
  made?: object;
}

function madeBy(maker: Maker): object {
  maker.made ??= maker.make();
  return maker.made;
}

const forwarding: ProxyHandler<Maker> = {
  get(maker, name) {
    const member = Reflect.get(madeBy(maker), name);
    return typeof member === 'function' ? member.bind(maker.made) : member;
  },
  getPrototypeOf: (maker) => Object.getPrototypeOf(madeBy(maker)),
};

/** Stands in for a value that never changes and may never be used. It is made when it is first read. */
export const onDemand = <Value extends object>(make: () => Value): Value => new Proxy({ make }, forwarding) as Value;
