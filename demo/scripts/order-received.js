import { byId } from '../page.js';

const fields = new URLSearchParams(location.search);

byId('sheet').value = fields.get('order');
byId('field').textContent = fields.get('order');
byId('address').textContent = fields.get('address');
byId('total').textContent = byId('sheet').sheet.get('D8').display;
