package: names
comment: has fields named after what a hardened host freezes on Object.prototype.
types:
  Inherited:
    fields:
      - { name: constructor, value_type: uint8 }
      - { name: toString, value_type: uint8 }
      - { name: valueOf, value_type: uint8, optional: true }
      - { name: hasOwnProperty, value_type: string, require: { max_length: 9 } }
      - { name: isPrototypeOf, value_type: bool }
  Endless:
    comment: has a limit that only a bigint holds.
    fields:
      - {
          name: Text,
          value_type: string,
          require: { max_length: 18446744073709551615 },
        }
  Outer:
    fields:
      - { name: Inner, value_type: Inherited, embedded: true }
      - { name: toLocaleString, value_type: uint8 }
