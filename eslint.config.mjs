import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const folders = (...names) => ({
  regex: `^(\\.\\./)+(${names.join('|')})/`,
  message: 'Imports run one way: demo → plugin → tools → formats → geometry.',
});
const mapLibraries = { regex: '^(ol|ol-ext|lit)(/|$)', message: 'This layer runs without a map or a DOM.' };
const restrict = (files, ...patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } });

export default defineConfig(
  { ignores: ['dist', 'build', 'test/install/host/types'] },
  js.configs.recommended,
  { files: ['**/*.mjs', '**/*.js'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      eqeqeq: 'error',
    },
  },
  restrict(['src/geometry/**'], folders('formats', 'tools', 'plugin', 'demo'), mapLibraries),
  restrict(['src/formats/**'], folders('tools', 'plugin', 'demo'), mapLibraries),
  restrict(['src/tools/**'], folders('plugin', 'demo')),
  restrict(['src/plugin/**'], folders('demo')),
  restrict(['demo/**'], { regex: '/src/', message: 'The demo uses the public interface alone.' }),
  {
    files: ['src/geometry/**', 'src/formats/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'DOMParser'] },
  },
);
