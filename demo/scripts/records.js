import { byId } from '../page.js';

const { sheet } = byId('sheet');
const showRecords = () => (byId('records').textContent = JSON.stringify(sheet.getRecords(), null, 1));
sheet.setRecords(await (await fetch('samples/parts.json')).json());
sheet.setFilter('A:E');
sheet.setValidation('E:E', { type: 'checkbox' });
for (const column of 'BC') sheet.setColumnWidth(column, 13);
sheet.subscribe(showRecords);
showRecords();
