package: near
comment: "holds a signed NEAR transaction, with its first four kinds of action."
format: borsh
types:
  AccountId: { value_type: string, require: { min_length: 2, max_length: 64 } }
  SignedTransaction:
    fields:
      - { name: SignerId, value_type: AccountId }
      - { name: PublicKey, value_type: PublicKey }
      - { name: Nonce, value_type: uint64 }
      - { name: ReceiverId, value_type: AccountId }
      - { name: BlockHash, value_type: bytes, require: { length: 32 } }
      - {
          name: Actions,
          structure_type: array,
          value_type: Action,
          require: { max_length: 100 },
        }
      - { name: Signature, value_type: Signature }
  PublicKey:
    oneof:
      cases:
        - Ed25519: { value_type: bytes, require: { length: 32 } }
        - Secp256k1: { value_type: bytes, require: { length: 64 } }
  Signature:
    oneof:
      cases:
        - Ed25519: { value_type: bytes, require: { length: 64 } }
        - Secp256k1: { value_type: bytes, require: { length: 65 } }
  Payload: { value_type: bytes, require: { max_length: 4194304 } }
  Action:
    oneof:
      cases:
        - CreateAccount
        - DeployContract: { fields: [{ name: Code, value_type: Payload }] }
        - FunctionCall:
            fields:
              - name: MethodName
                value_type: string
                require: { max_length: 256 }
              - { name: Args, value_type: Payload }
              - { name: Gas, value_type: uint64 }
              - { name: Deposit, value_type: uint128 }
        - Transfer: { fields: [{ name: Deposit, value_type: uint128 }] }
