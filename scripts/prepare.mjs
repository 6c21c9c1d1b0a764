// npm runs this after an install in a clone, and before it packs one.
import fs from 'node:fs';
import path from 'node:path';

const { npm_config_global: isGlobal, npm_config_install_links: copiesLinks } = process.env;
// npm would link the global folder to this temporary clone, and then delete the clone.
if (isGlobal === 'true' && copiesLinks !== 'true' && /[\\/]git-clone\w+[\\/]/.test(import.meta.dirname)) {
  console.error('To install kvartal globally from a git URL, add --install-links.');
  process.exit(1);
}

// A package needs its declarations.
process.argv.push('--types');

// When npm installs a git URL globally, it leaves the clone without its dependencies.
const hasCompiler = fs.existsSync(path.join(import.meta.dirname, '../node_modules/typescript'));
await import(hasCompiler ? './build.mjs' : './setup.mjs');
