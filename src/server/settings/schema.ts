// The settings that only an editor has. They share the section with the keys of kphp-ls.json.
import type { ObjectSchema, Schema } from '../../session/config/schema.ts';

export const SECTION = 'kphp-ls';

export interface EditorSettings {
  readonly diagnostics: { readonly scope: 'openFiles' | 'workspace'; readonly channel: 'auto' | 'push' | 'pull' };
  readonly codeLens: Readonly<Record<'references' | 'implementations' | 'overrides' | 'parent' | 'traitUses', boolean>>;
  readonly inlayHints: Readonly<Record<'parameterName' | 'parameterType' | 'returnType', boolean>>;
  readonly formatting: { readonly enable: boolean };
  readonly html: { readonly enable: boolean };
  readonly documentRoot: string;
}

const flag = (fallback: boolean, description: string): Schema => ({ type: 'boolean', default: fallback, description });
const group = (properties: ObjectSchema['properties']): ObjectSchema => ({
  type: 'object',
  additionalProperties: false,
  properties,
});

export const EDITOR_SCHEMA: ObjectSchema = group({
  diagnostics: group({
    scope: {
      enum: ['openFiles', 'workspace'],
      default: 'openFiles',
      description:
        '`workspace` checks closed files too, in the background. KPHP errors are shown for all files anyway.',
    },
    channel: {
      enum: ['auto', 'push', 'pull'],
      default: 'auto',
      description:
        '`push` or `pull`, read from `initializationOptions` only. `auto` is pull if the client can be told to pull again.',
    },
  }),
  codeLens: group({
    references: flag(false, 'Count the references above each declaration.'),
    implementations: flag(false, 'Count the implementations above interfaces and abstract methods.'),
    overrides: flag(false, 'Count the overrides above methods.'),
    parent: flag(false, 'Link a method to the one that it overrides.'),
    traitUses: flag(false, 'Count the classes that use a trait.'),
  }),
  inlayHints: group({
    parameterName: flag(true, 'Show parameter names before arguments.'),
    parameterType: flag(true, 'Show the inferred types of parameters that declare none.'),
    returnType: flag(true, 'Show the inferred return types of functions that declare none.'),
  }),
  formatting: group({ enable: flag(true, 'Format documents and ranges to PER Coding Style.') }),
  html: group({ enable: flag(true, 'Complete, explain and fold the HTML and CSS around PHP tags.') }),
  documentRoot: {
    type: 'string',
    default: '.',
    description: "What `$_SERVER['DOCUMENT_ROOT']` stands for in links to included files, relative to the root.",
  },
});

export function switchedOn<Name extends string>(flags: Readonly<Record<Name, boolean>>): Name[] {
  return (Object.keys(flags) as Name[]).filter((name) => flags[name]);
}
