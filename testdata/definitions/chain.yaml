---
Address:
  NEWTYPESTRUCT:
    TUPLEARRAY:
      CONTENT: U8
      SIZE: 4
Argument:
  ENUM:
    0:
      GasCoin: UNIT
    1:
      Input:
        NEWTYPE: U16
    2:
      NestedResult:
        TUPLE:
          - U16
          - U16
Balances:
  NEWTYPESTRUCT:
    MAP:
      KEY:
        TYPENAME: Coin
      VALUE: U128
Coin:
  TUPLESTRUCT:
    - TYPENAME: Address
    - STR
Command:
  ENUM:
    0:
      Transfer:
        STRUCT:
          - objects:
              SEQ:
                TYPENAME: Argument
          - to:
              TYPENAME: Address
    2:
      Publish:
        NEWTYPE:
          SEQ: BYTES
NoSignature: UNITSTRUCT
TransactionData:
  STRUCT:
    - sender:
        TYPENAME: Address
    - commands:
        SEQ:
          TYPENAME: Command
    - gas_budget: U64
    - expires:
        OPTION: U64
TypeTag:
  ENUM:
    0:
      bool: UNIT
    1:
      vector:
        NEWTYPE:
          TYPENAME: TypeTag
"chain::Envelope<chain::TransactionData, chain::NoSignature>":
  STRUCT:
    - data:
        TYPENAME: TransactionData
    - signature:
        TYPENAME: NoSignature
