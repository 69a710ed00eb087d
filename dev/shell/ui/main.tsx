import { createRoot } from 'react-dom/client';
import { restoreSession } from './session';
import { Shell } from './Shell';
import './shell.css';

await restoreSession();
createRoot(document.getElementById('root')!).render(<Shell />);
