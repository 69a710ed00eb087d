import { otherHost } from '../other-host';
import type { Role } from '../role';
import { PopUps } from './PopUps';
import './giggle.css';

export const giggle: Role = { ...otherHost, Overlay: PopUps };
