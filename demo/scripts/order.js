import { byId } from '../page.js';

// The sheet may have loaded before this script ran.
const showTotal = () => (byId('total').textContent = byId('sheet').sheet.get('D8').display);
showTotal();
byId('sheet').addEventListener('cell-change', showTotal);
