// What each rule is compared under, beside its defaults. Together they hold every option that hintkit takes.

const each = (...objects) => objects.map((object) => [object]);

const RESTRICTED_IMPORTS = [
  [
    'fs',
    { name: 'react', importNames: ['default', 'useState'] },
    { name: 'made', allowImportNames: ['one'] },
  ],
  [{ paths: [{ name: 'made', allowTypeImports: true }], patterns: ['../*', '@*/*', '!@/lib', 'made/*'] }],
  [
    {
      patterns: [
        { group: ['**/utils', 'Made'], importNames: ['one', 'default'], allowTypeImports: true },
        { group: ['MADE', 'react'], caseSensitive: true, importNamePattern: '^use' },
        { regex: '^\\./[a-f]', allowImportNamePattern: '^[a-z]' },
        { regex: '^made/', allowImportNames: ['two'] },
      ],
    },
  ],
];

const RESTRICTED_SYNTAX = [
  ['ForInStatement', 'LabeledStatement', 'TSEnumDeclaration', { selector: 'ForOfStatement', message: 'No.' }],
  [
    'CallExpression[callee.name=/^set/][arguments.length=1] > :not(Literal, Identifier)',
    'IfStatement > BlockStatement:has(ThrowStatement)',
    ':matches(ExportDefaultDeclaration, ExportAllDeclaration):exit',
    'ReturnStatement ~ *, VariableDeclaration + ThrowStatement',
    ':function[async=true] > :nth-child(3)',
    'TSAsExpression > TSTypeReference.typeAnnotation, JSXAttribute[name.name="style"], Literal[value=404]',
    'ObjectPattern > Property > Identifier.key[name="id"]',
    'ArrowFunctionExpression:has(> TSTypeAnnotation)',
  ],
];

export const SETTINGS = {
  'dot-notation': each({ allowKeywords: true, allowPattern: '^[a-z]+(_[a-z]+)+$' }),
  'getter-return': each({ allowImplicit: true }),
  'jsx-key': each({ checkFragmentShorthand: true }),
  'jsx-no-duplicate-props': each({ ignoreCase: true }),
  'no-bitwise': each({ allow: ['~', '>>>'], int32Hint: true }),
  'no-cond-assign': each('always'),
  'no-constant-condition': each({ checkLoops: 'all' }, { checkLoops: false }),
  'no-empty-pattern': each({ allowObjectPatternsAsParameters: true }),
  'no-eval': each({ allowIndirect: true }),
  'no-extra-boolean-cast': each({ enforceForLogicalOperands: true }, { enforceForInnerExpressions: true }),
  'no-fallthrough': each({ allowEmptyCase: true, commentPattern: 'no break' }),
  'no-global-assign': each({ exceptions: ['Object'] }),
  'no-inner-declarations': [['functions', { blockScopedFunctions: 'disallow' }]],
  'no-invalid-regexp': each({ allowConstructorFlags: ['x'] }),
  'no-irregular-whitespace': each({
    skipStrings: false,
    skipComments: true,
    skipRegExps: true,
    skipTemplates: true,
    skipJSXText: true,
  }),
  'no-misleading-character-class': each({ allowEscape: true }),
  'no-plusplus': each({ allowForLoopAfterthoughts: true }),
  'no-return-assign': each('always'),
  'no-redeclare': each({ builtinGlobals: false }),
  'no-self-assign': each({ props: false }),
  'no-shadow-restricted-names': each({ reportGlobalThis: false }),
  'no-undef': each({ typeof: true }),
  'no-unsafe-negation': each({ enforceForOrderingRelations: true }),
  'no-unsafe-optional-chaining': each({ disallowArithmeticOperators: true }),
  'no-unused-expressions': each(
    { allowShortCircuit: true, enforceForJSX: true },
    { allowTernary: true, allowTaggedTemplates: true },
  ),
  'no-useless-escape': each({ allowRegexCharacters: ['-', '.'] }),
  'preserve-caught-error': each({ requireCatchParameter: true }),
  'use-isnan': each({ enforceForIndexOf: true, enforceForSwitchCase: false }),
  'valid-typeof': each({ requireStringLiterals: true }),
  'array-callback-return': each(
    { allowImplicit: true, checkForEach: true },
    { checkForEach: true, allowVoid: true },
  ),
  'ban-ts-comment': each(
    {
      'ts-check': true,
      'ts-ignore': 'allow-with-description',
      'ts-nocheck': false,
      minimumDescriptionLength: 10,
    },
    { 'ts-expect-error': { descriptionFormat: '^: TS\\d+' } },
  ),
  camelcase: each(
    { properties: 'never', ignoreImports: true, ignoreGlobals: true },
    { ignoreDestructuring: true, allow: ['^UNSAFE_', '_id$', 'made_name'] },
  ),
  'class-methods-use-this': each({
    exceptMethods: ['render', 'a', '#b'],
    enforceForClassFields: false,
    ignoreOverrideMethods: true,
  }),
  '@typescript-eslint/class-methods-use-this': each(
    { exceptMethods: ['render', 'a', '#b'], enforceForClassFields: false, ignoreOverrideMethods: true },
    { ignoreClassesThatImplementAnInterface: true },
    { ignoreClassesThatImplementAnInterface: 'public-fields' },
  ),
  'consistent-return': each({ treatUndefinedAsUnspecified: true }),
  'consistent-type-imports': each(
    { prefer: 'no-type-imports' },
    { disallowTypeAnnotations: false, fixStyle: 'inline-type-imports' },
  ),
  curly: [
    ['multi'],
    ['multi-line'],
    ['multi-or-nest'],
    ['multi-line', 'consistent'],
    ['multi-or-nest', 'consistent'],
  ],
  eqeqeq: [['smart'], ['allow-null'], ['always', { null: 'ignore' }], ['always', { null: 'never' }]],
  'exhaustive-deps': each(
    { additionalHooks: '^use(Made|Async|Debounced?|Isomorphic)' },
    { requireExplicitEffectDeps: true },
  ),
  'jsx-props-no-spreading': each(
    { html: 'ignore', explicitSpread: 'ignore', exceptions: ['input', 'Box'] },
    { custom: 'ignore' },
  ),
  'no-console': each({ allow: ['warn', 'error'] }),
  'no-duplicate-imports': each({ includeExports: true }, { allowSeparateTypeImports: true }),
  'no-else-return': each({ allowElseIf: false }),
  'no-empty': each({ allowEmptyCatch: true }),
  'no-empty-function': each(
    { allow: ['arrowFunctions', 'methods', 'asyncFunctions', 'getters', 'constructors', 'generatorMethods'] },
    {
      allow: [
        'functions',
        'asyncMethods',
        'generatorFunctions',
        'setters',
        'decoratedFunctions',
        'overrideMethods',
      ],
    },
  ),
  'no-empty-object-type': each(
    { allowInterfaces: 'with-single-extends', allowWithName: 'Props$' },
    { allowInterfaces: 'always' },
    { allowObjectTypes: 'always' },
  ),
  'no-explicit-any': each({ ignoreRestArgs: true, fixToUnknown: true }),
  'no-namespace': each({ allowDeclarations: true }, { allowDefinitionFiles: false }),
  'no-param-reassign': each(
    { props: true },
    {
      props: true,
      ignorePropertyModificationsFor: ['state', 'a'],
      ignorePropertyModificationsForRegex: ['^re[qs]'],
    },
  ),
  'no-require-imports': each({ allow: ['\\.json$', '^made'] }, { allowAsImport: true }),
  'no-restricted-globals': [
    ['event', 'isNaN', 'fetch', { name: 'location', message: 'No.' }],
    [
      {
        globals: ['event', 'location', { name: 'open' }],
        checkGlobalObject: true,
        globalObjects: ['global'],
      },
    ],
  ],
  'no-restricted-imports': RESTRICTED_IMPORTS,
  'no-restricted-properties': [
    [
      { object: 'Math', property: 'max', message: 'No.' },
      { property: 'push', allowObjects: ['result'] },
      { object: 'process', allowProperties: ['env'] },
    ],
  ],
  'no-restricted-syntax': RESTRICTED_SYNTAX,
  'no-shadow': each(
    { hoist: 'all', ignoreOnInitialization: true, allow: ['err', 'resolve'] },
    { hoist: 'never', builtinGlobals: true },
    { hoist: 'types', ignoreTypeValueShadow: false, ignoreFunctionTypeParameterNameValueShadow: false },
  ),
  'no-this-alias': each({ allowDestructuring: false, allowedNames: ['self'] }),
  'no-underscore-dangle': each(
    {
      allow: ['_id'],
      allowAfterThis: true,
      allowAfterSuper: true,
      allowAfterThisConstructor: true,
      enforceInMethodNames: true,
    },
    {
      allowFunctionParams: false,
      allowInArrayDestructuring: false,
      allowInObjectDestructuring: false,
      enforceInClassFields: true,
    },
  ),
  'no-unneeded-ternary': each({ defaultAssignment: false }),
  'no-unused-vars': each(
    'local',
    { args: 'none', caughtErrors: 'none', ignoreRestSiblings: true, ignoreUsingDeclarations: true },
    { args: 'all', argsIgnorePattern: '^_', varsIgnorePattern: '^_', caughtErrorsIgnorePattern: '^e$' },
    {
      destructuredArrayIgnorePattern: '^_',
      argsIgnorePattern: '^_',
      reportUsedIgnorePattern: true,
      ignoreClassWithStaticInitBlock: true,
    },
  ),
  'no-use-before-define': each(
    'nofunc',
    { functions: false, classes: false, variables: false, enums: false, allowNamedExports: true },
    { ignoreTypeReferences: false },
    { ignoreTypeReferences: false, typedefs: false },
  ),
  'prefer-const': each({ destructuring: 'all' }, { ignoreReadBeforeAssign: true }),
  'triple-slash-reference': each({ lib: 'never', path: 'always', types: 'never' }),
};
