// ArkType must be configured before it is loaded. Like `eg.number`, it need not look for NaN.
import { configure } from 'arktype/config';

configure({ numberAllowsNaN: true, numberAllowsInfinity: true });
