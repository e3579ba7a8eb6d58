// Each form is a template whose capitalised words are other forms; `~` is a place where a line may break.
const split = (forms) => forms.trim().split(/\s*¦\s*/);

const GRAMMAR = {
  NAME: split(`a ¦ a ¦ a ¦ b ¦ b ¦ c ¦ f ¦ f ¦ Box ¦ snake_case ¦ _ ¦ Array ¦ Map ¦ window ¦ require`),
  KEY: split(`a ¦ b ¦ a ¦ 'a' ¦ 1 ¦ catch ¦ snake_case ¦ hasOwnProperty ¦ [ VALUE ]`),
  PROP: split(
    `a ¦ b ¦ call ¦ prototype ¦ default ¦ int ¦ __proto__ ¦ hasOwnProperty ¦ eval ¦ write ¦ callee ¦ setTimeout`,
  ),
  ATOM: split(`NAME ¦ NAME ¦ NAME ¦ NAME ¦ NAME ¦ NAME ¦ this ¦ null ¦ true ¦ undefined ¦ NaN ¦ arguments ¦ 1 ¦ 0 ¦ .5 ¦ 2. ¦
    0b1 ¦ 3n ¦ 'a' ¦ "b" ¦ 'a b' ¦ 'class' ¦ 'string' ¦ 'javascript:' ¦ /a/ ¦ /./su ¦ \`t\` ¦ document ¦ Math ¦ Object ¦ parseInt`),
  TARGET: split(`NAME ¦ NAME ¦ NAME ¦ HEAD . PROP ¦ HEAD [ EXPR ] ¦ Array . prototype . PROP`),
  HEAD: split(`ATOM ¦ NAME ¦ NAME ¦ ( EXPR ) ¦ ( EXPR ) ¦ HEAD ~ . PROP ¦ HEAD ~ [ EXPR ] ¦ HEAD ~ ( ARGS ) ¦ HEAD ( ARGS ) ¦
    HEAD ?. PROP ¦ NAME ?. ( ARGS ) ¦ new NAME ( ARGS ) ¦ new ( EXPR ) ( ARGS ) ¦ new NAME . PROP ( ARGS ) ¦ new function ( ) BODY ¦ [ ITEMS ] ¦ { MEMBERS } ¦ FUNC ¦ ( FUNC ) ¦ CLASS ¦
    \`t\${ EXPR }t\` ¦ NAME \`t\``),
  OPERAND: split(
    `HEAD ¦ HEAD ¦ HEAD ¦ HEAD ¦ ATOM ¦ ATOM ¦ UNARY OPERAND ¦ TARGET ++ ¦ -- TARGET ¦ new NAME ¦ delete TARGET`,
  ),
  UNARY: split(`! ¦ ! ¦ - ¦ + ¦ typeof ¦ typeof ¦ void ¦ await`),
  BINARY: split(`+ ¦ + ¦ - ¦ * ¦ ** ¦ == ¦ != ¦ === ¦ < ¦ && ¦ || ¦ ?? ¦ & ¦ | ¦ << ¦ in ¦ instanceof`),
  VALUE:
    split(`OPERAND ¦ OPERAND ¦ OPERAND ¦ ATOM ¦ OPERAND ~ BINARY VALUE ¦ OPERAND ~ BINARY OPERAND ¦ TARGET = VALUE ¦
    TARGET += VALUE ¦ OPERAND ~ ? VALUE ~ : VALUE ¦ ARROW ¦ yield VALUE ¦ [ NAME ~ , NAME = VALUE ] = VALUE`),
  EXPR: split(`VALUE ¦ VALUE ¦ VALUE ¦ VALUE ¦ VALUE ¦ VALUE ¦ VALUE ~ , VALUE`),
  ARGS: split(` ¦ ¦ VALUE ¦ VALUE ¦ VALUE ~ , VALUE ¦ ... VALUE ¦ VALUE ,`),
  ITEMS: split(` ¦ VALUE ¦ VALUE ~ , ITEMS ¦ ~ , ITEMS ¦ ... VALUE`),
  MEMBERS: split(` ¦ MEMBER ¦ MEMBER ~ , MEMBERS`),
  MEMBER: split(`KEY : VALUE ¦ KEY : VALUE ¦ KEY : VALUE ¦ NAME ¦ METHOD ¦ ... VALUE`),
  METHOD:
    split(`KEY ( PARAMS ) BODY ¦ KEY ( PARAMS ) BODY ¦ get KEY ( ) BODY ¦ set KEY ( NAME ) BODY ¦ * KEY ( ) BODY ¦
    async KEY ( ) BODY ¦ async * KEY ( ) BODY`),
  METHODS: split(` ¦ METHOD METHODS ¦ static METHOD METHODS ¦ constructor ( ) BODY ¦ ; METHODS`),
  CLASS: split(`class { METHODS } ¦ class NAME { METHODS } ¦ class NAME extends HEAD { METHODS }`),
  PATTERN: split(`NAME ¦ NAME ¦ NAME ¦ NAME ¦ NAME ¦ NAME ¦ [ BINDINGS ] ¦ { FIELDS }`),
  BINDING: split(`PATTERN ¦ PATTERN ¦ PATTERN ¦ PATTERN = VALUE`),
  BINDINGS: split(` ¦ BINDING ¦ BINDING ~ , BINDINGS ¦ ... NAME`),
  FIELDS: split(` ¦ NAME ¦ NAME = VALUE ¦ NAME : BINDING ¦ NAME ~ , FIELDS ¦ ... NAME`),
  PARAMS: split(` ¦ ¦ NAME ¦ NAME ~ , NAME ¦ BINDINGS`),
  KIND: split(`function ¦ function ¦ function ¦ function ¦ function * ¦ async function ¦ async function *`),
  FUNC: split(`KIND ( PARAMS ) BODY ¦ KIND NAME ( PARAMS ) BODY`),
  ARROW: split(
    `NAME => VALUE ¦ ( PARAMS ) => VALUE ¦ ( PARAMS ) => BODY ¦ async ( PARAMS ) => BODY ¦ async NAME => BODY`,
  ),
  BODY: split(`{ } ¦ { LIST } ¦ { LIST } ¦ { LIST } ¦ { 'use strict' ; LIST }`),
  BLOCK: split(`{ } ¦ { LIST } ¦ { LIST } ¦ { LIST } ¦ STATEMENT`),
  END: split(`; ¦ ; ¦ ; ¦ ; ¦ ; ¦ ; ¦ ⏎ ¦ ~`),
  VAR: split(`var ¦ var ¦ let ¦ const`),
  DECLARATORS: split(`NAME ¦ PATTERN = VALUE ¦ NAME = VALUE ¦ NAME = VALUE ~ , DECLARATORS`),
  CASES:
    split(` ¦ case ATOM : CASES ¦ case ATOM : LIST CASES ¦ case ATOM : LIST break END CASES ¦ default : LIST CASES ¦
    default : CASES ¦ case ATOM : { LIST } CASES ¦ case ATOM : LIST /*falls␣through*/ CASES`),
  LIST: split(`STATEMENT ~ ¦ STATEMENT ~ ¦ STATEMENT ~ LIST ¦ STATEMENT ~ LIST ¦ DIRECTIVE LIST`),
  DIRECTIVE:
    split(`/*jshint␣-W033,-W098,-W117*/ ¦ /*jshint␣+W033,+W098*/ ¦ /*jshint␣curly:true,eqeqeq:true*/ ¦
    /*jshint␣expr:true,unused:false*/ ¦ /*jshint␣ignore:line*/ ¦ /*global␣a,b:true*/ ¦ /*exported␣f*/ ¦ /*␣note␣*/`),
  STATEMENT:
    split(`NAME ( ) ; ¦ NAME ( NAME ) ; ¦ EXPR END ¦ TARGET = VALUE END ¦ HEAD ( ARGS ) END ¦ VAR DECLARATORS END ¦
    VAR DECLARATORS END ¦ var NAME ; ¦ if ( EXPR ) BLOCK ¦ if ( EXPR ) BLOCK else BLOCK ¦ while ( EXPR ) BLOCK ¦
    do BLOCK while ( EXPR ) END ¦ for ( VAR DECLARATORS ; EXPR ; EXPR ) BLOCK ¦ for ( NAME = VALUE , NAME = VALUE ; ; ) BLOCK ¦ for ( NAME ; ; ) BLOCK ¦
    for ( VAR PATTERN in EXPR ) BLOCK ¦ for ( NAME in NAME ) BLOCK ¦ for ( VAR PATTERN of VALUE ) BLOCK ¦
    switch ( EXPR ) { CASES } ¦ try { LIST } catch ( e ) { e ( ) ; LIST } ¦ try { } catch { } finally { LIST } ¦ { LIST } ¦ ; ¦
    function * NAME ( PARAMS ) BODY ¦ async function NAME ( PARAMS ) BODY ¦ function NAME ( PARAMS ) BODY ¦ class NAME { METHODS } ¦ return END ¦ return EXPR END ¦
    throw EXPR END ¦ break END ¦ continue END ¦ NAME : STATEMENT ¦ debugger END ¦ with ( NAME ) BLOCK`),
  MODULE:
    split(`import NAME from 'a' END ¦ import { a ~ , b as c } from 'a' END ¦ import * as NAME from 'a' END ¦
    export VAR DECLARATORS END ¦ export function NAME ( PARAMS ) BODY ¦ export class NAME { METHODS } ¦
    export default VALUE END ¦ export { NAME } END ¦ export * from 'a' END ¦ export { a as b } from 'a' END`),
  PROGRAM:
    split(`a ( ) ; LIST ¦ var a ; LIST ¦ ; LIST ¦ 'use strict' ; LIST ¦ function f ( PARAMS ) { LIST } ¦ MODULE LIST ¦ ; LIST MODULE ¦
    async function * f ( ) { LIST } ¦ for ( ; ; ) { LIST }`),
};

/** The words of a random program. It is often, not always, valid. */
export function randomWords(random, form = 'PROGRAM', depth = 0) {
  const forms = GRAMMAR[form];
  // The first forms of each list are the shortest, so a program comes to an end.
  const template =
    depth > 4 + random.below(9) && !/^(?:NAME|ATOM|PROP|END)$/.test(form) ? forms[0] : random.pick(forms);
  return (template.match(/'[^']*'|\S+/g) ?? []).flatMap((word) => {
    if (word === '~') return random.chance(0.15) ? [random.pick(['\n', '\n\t'])] : [];
    if (Object.hasOwn(GRAMMAR, word)) return randomWords(random, word, depth + 1);
    return [word.replace('⏎', '\n').replaceAll('␣', ' ')];
  });
}
