import type { Faker } from '@faker-js/faker';
import type { Seeding } from '../interfaces/sql';
import { seedNote } from '../text/seed';

const PICTURE_COLUMN = /(^|_)(photo|picture|image|logo|avatar|cover|thumbnail|screenshot)s?(_|$)/;

/** Three ridges under a sun, in shades of one colour. */
function drawLandscape({ number }: Faker) {
  const hue = number.int(359);
  const ridges = [55, 42, 28].map((lightness, depth) => {
    const peaks = [0, 1, 2, 3, 4].map((step) => `${step * 160},${190 + depth * 80 + number.int(90)}`);
    return `<polygon points="0,480 ${peaks.join(' ')} 640,480" fill="hsl(${hue},35%,${lightness}%)"/>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="640" height="480">
    <rect width="640" height="480" fill="hsl(${hue},55%,82%)"/>
    <circle cx="${number.int({ min: 160, max: 480 })}" cy="120" r="44" fill="white"/>
    ${ridges.join('')}
  </svg>`;
}

/** A picture where the column's name suggests one, and otherwise a text file. */
export function seedFile({ faker, name, upload, uploadPicture }: Seeding) {
  const stem = `${name}-${faker.string.numeric(4)}`;
  return PICTURE_COLUMN.test(name)
    ? uploadPicture(`${stem}.jpg`, drawLandscape(faker))
    : upload(`${stem}.txt`, seedNote(faker));
}
