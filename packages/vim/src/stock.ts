export { Vim } from './bridge/stock/api.ts';
export { asStockDialect, CodeMirror, getCM, stockEditor } from './bridge/stock/extension.ts';
