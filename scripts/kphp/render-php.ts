// KPHP's built-ins as plain PHP with PHPDoc types, for hover, definition and completion.
import type {
  BuiltinClass,
  BuiltinFlag,
  BuiltinFunction,
  BuiltinParameter,
  BuiltinType,
  KphpBuiltins,
} from '../../src/kphp/builtins/model.ts';
import { printBuiltinType } from '../../src/kphp/builtins/type-notation.ts';
import { namespaceOf, shortName } from '../../src/syntax/names.ts';

/** PHP's grammar keeps these names for itself. */
const LANGUAGE_CONSTRUCTS: ReadonlySet<string> = new Set(['die', 'echo', 'empty', 'exit', 'print']);

const FLAG_LINES: Partial<Record<BuiltinFlag, string>> = {
  resumable: 'Resumable: other forks may run before it returns.',
  canThrow: '@throws \\Exception',
  pure: '@pure',
};

/** `handWritten` holds global functions, and wins over the records for the names that it declares. */
export function renderPhp(builtins: KphpBuiltins, handWritten: string): string {
  const declarations = new Map<string, string[]>([['', [handWritten]]]);
  const add = (name: string, text: string): void => {
    const namespace = namespaceOf(name);
    declarations.set(namespace, [...(declarations.get(namespace) ?? []), text]);
  };
  for (const name of builtins.names('constant')) {
    add(name, `const ${name} = ${builtins.findConstant(name)?.value ?? "''"};`);
  }
  for (const name of builtins.names('function')) {
    const builtin = builtins.findFunction(name);
    if (!builtin || LANGUAGE_CONSTRUCTS.has(name) || handWritten.includes(`function ${name}(`)) continue;
    add(name, renderFunction(builtin, '', ' {}'));
  }
  for (const name of builtins.names('class')) {
    const builtin = builtins.findClass(name);
    if (builtin) add(name, renderClass(builtin));
  }
  const blocks = [...declarations].map(([name, texts]) => `namespace ${name} {\n\n${texts.join('\n\n')}\n\n}\n`);
  return `<?php\n\n${blocks.join('\n')}`;
}

function renderClass(builtin: BuiltinClass): string {
  const isInterface = builtin.kind === 'interface';
  const interfaces = builtin.interfaces.map((name) => `\\${name}`).join(', ');
  const head = [
    builtin.isFinal && 'final',
    builtin.kind,
    shortName(builtin.name),
    builtin.parent && `extends \\${builtin.parent}`,
    interfaces && `${isInterface ? 'extends' : 'implements'} ${interfaces}`,
  ];
  const members = [
    ...builtin.constants.map(({ name, value }) => `const ${name} = ${value};`),
    ...builtin.properties.map(
      ({ name, visibility, type }) => `/** @var ${new DocTypes().print(type)} */\n${visibility} $${name};`,
    ),
    ...builtin.methods.map((method) => {
      const modifiers = `${method.visibility} ${method.isStatic ? 'static ' : ''}`;
      return renderFunction(method, modifiers, isInterface ? ';' : ' {}');
    }),
  ];
  return `${head.filter(Boolean).join(' ')} {\n${members.join('\n\n').replace(/^(?=.)/gm, '    ')}\n}`;
}

function renderFunction(builtin: BuiltinFunction, modifiers: string, body: string): string {
  const types = new DocTypes(builtin);
  const returns = builtin.flags?.includes('noReturn') ? 'never' : builtin.returns && types.print(builtin.returns);
  // A callback's signature can name the templates of other parameters, so all types are printed once beforehand.
  for (const { type } of builtin.params) if (type) types.print(type);
  const params = builtin.params.map((param, index) => `@param ${types.ofParameter(param, index)} ${variable(param)}`);
  const lines = [
    ...(builtin.flags ?? []).flatMap((flag) => FLAG_LINES[flag] ?? []),
    ...[...types.templates].sort().map((name) => `@template ${name}`),
    ...params,
    ...(returns && builtin.name !== '__construct' ? [`@return ${returns}`] : []),
  ];
  const doc = lines.length > 0 ? `/**\n${lines.map((line) => ` * ${line}\n`).join('')} */\n` : '';
  const signature = builtin.params.map(
    (param) => variable(param) + (param.default === undefined ? '' : ` = ${param.default || 'null'}`),
  );
  return `${doc}${modifiers}function ${builtin.name}(${signature.join(', ')})${body}`;
}

function variable({ name, byRef, isVariadic }: BuiltinParameter): string {
  return `${byRef ? '&' : ''}${isVariadic ? '...' : ''}$${name}`;
}

/** Prints one function's types, and turns each reference to an argument into a template. */
class DocTypes {
  readonly templates = new Set<string>();

  constructor(private readonly builtin?: BuiltinFunction) {}

  print(type: BuiltinType): string {
    switch (type.kind) {
      case 'primitive':
        return { any: 'mixed', regexp: 'string' }[type.name as string] ?? type.name;
      case 'class':
        return `\\${type.name}`;
      case 'arrayOf':
        return `array<${this.print(type.element)}>`;
      case 'future':
        return `future<${this.print(type.element)}>`;
      case 'futureQueue':
        return `future_queue<${this.print(type.element)}>`;
      case 'union':
        return type.types.map((one) => this.print(one)).join('|');
      case 'tuple':
        return `tuple(${type.types.map((one) => this.print(one)).join(', ')})`;
      case 'signature':
        return this.signature(type.params, this.print(type.returns));
      case 'argument':
        return this.isArray(type.index) ? `array<${this.template(type.index)}>` : this.template(type.index);
      case 'callbackResult':
      case 'instanceNamedBy':
        return this.template(type.index);
      case 'elementOf': {
        const { container } = type;
        return container.kind === 'argument' && this.isArray(container.index)
          ? this.template(container.index)
          : 'mixed';
      }
      case 'scopeNamedBy':
        return '\\FFI\\Scope';
      case 'cdata':
        return printBuiltinType(type);
    }
  }

  ofParameter({ type }: BuiltinParameter, index: number): string {
    const template = `T${index + 1}`;
    if (!this.templates.has(template)) return type ? this.print(type) : 'mixed';
    if (type?.kind === 'signature') return this.signature(type.params, template);
    if (this.builtin?.returns?.kind === 'instanceNamedBy') return `class-string<${template}>`;
    return this.isArray(index) ? `array<${template}>` : template;
  }

  private signature(params: readonly BuiltinType[], returns: string): string {
    return `callable(${params.map((one) => this.print(one)).join(', ')}): ${returns}`;
  }

  private template(index: number): string {
    this.templates.add(`T${index + 1}`);
    return `T${index + 1}`;
  }

  private isArray(index: number): boolean {
    const type = this.builtin?.params[index]?.type;
    return type?.kind === 'primitive' && type.name === 'array';
  }
}
