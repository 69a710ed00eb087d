export const STATUS_LABELS = {
  planned: { en: 'Planned', pl: 'Zaplanowana' },
  done: { en: 'Done', pl: 'Wykonana' },
  cancelled: { en: 'Cancelled', pl: 'Odwołana' },
};
