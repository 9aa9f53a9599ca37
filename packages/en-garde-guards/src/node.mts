// Node gives an importer of CommonJS the whole of `module.exports` for a default. This entry
// gives it `eg`, and shares the CommonJS build so that there is only one `ShapeError`.
import { eg } from './index.js';

export { assertShape, type Guard, ShapeError, type TypeFromGuard } from './index.js';
export { eg };
export default eg;
