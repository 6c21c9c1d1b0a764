// Even a test of one small function may need the language seeds.
import { loadCatalogue } from '../../dist/adapters/seeds.js';
import { loadWordListsWith } from '../../dist/domain/language/word-lists.js';

loadWordListsWith(loadCatalogue);
