import type { Faker } from '@faker-js/faker';
import type { Seeding } from '../interfaces/sql';

// Faker's own products are of the kind "Concrete Sausages".
const THINGS =
  'pump,valve,filter,bearing,sensor,conveyor,compressor,gearbox,scanner,printer,forklift,boiler,fan,motor,cable,router'.split(
    ',',
  );
const KINDS = 'Compact,Heavy-duty,Portable,Industrial,Backup,Standard,High-speed,Low-noise'.split(',');
const TASKS = 'Inspect,Replace,Repair,Order,Clean,Move,Calibrate,Test'.split(',');
const PLACES = 'the warehouse,the workshop,the lab,the main office,dispatch,hall A,hall B,the yard'.split(
  ',',
);
const DEPARTMENTS = 'Production,Maintenance,Purchasing,Logistics,Quality,Sales,Finance,Engineering'.split(
  ',',
);
const TOPICS =
  'Urgent,Safety,Electrical,Mechanical,Hydraulics,Cleaning,Warranty,Routine,Contractor,Night shift,Audit,Tooling,Calibration,Lubrication,Software,Welding,Inspection,Upgrade,Energy,Spare parts,Training,Outdoor'.split(
    ',',
  );

const product = ({ helpers }: Faker) =>
  `${helpers.arrayElement(KINDS)} ${helpers.arrayElement(THINGS)} ${helpers.replaceSymbols('?##')}`;

const seedTask = ({ helpers }: Faker) =>
  `${helpers.arrayElement(TASKS)} the ${helpers.arrayElement(THINGS)} in ${helpers.arrayElement(PLACES)}`;

/** What a text is likely to be, by `<table>.<column>`. The first that matches is taken. */
const GUESSES: [RegExp, (faker: Faker) => string][] = [
  [/\..*e_?mail/, (faker) => faker.internet.exampleEmail().toLowerCase()],
  [/\..*(phone|mobile)/, (faker) => faker.phone.number({ style: 'international' })],
  [/\..*(url|website|link)$/, (faker) => `https://${faker.internet.domainWord()}.example`],
  [/\..*(zip|post(al)?_?code)/, (faker) => faker.location.zipCode()],
  [/\..*currency/, (faker) => faker.finance.currencyCode()],
  [
    /[._](code|sku|number|no|serial|reference|batch|plate)$/,
    (faker) => faker.helpers.replaceSymbols('??-####'),
  ],
  [/\.first_name/, (faker) => faker.person.firstName()],
  [/\.(last_|sur)name/, (faker) => faker.person.lastName()],
  [/\..*(address|street)$/, (faker) => faker.location.streetAddress()],
  [/\..*country/, (faker) => faker.location.country()],
  [
    /[._](city|town|location|place|site)$|(sites|locations|warehouses|branches)\.name$/,
    (faker) => faker.location.city(),
  ],
  [
    /[._](company|supplier|vendor|customer|client|manufacturer)(_name|s\.name)?$|^(companies|suppliers|vendors|customers|clients)\.name$/,
    (faker) => faker.company.name(),
  ],
  [
    /[._](person|contact|owner|author|employee|manager|driver|by|full)(_name)?$|(people|contacts|employees|members|drivers)\.name$/,
    (faker) => faker.person.fullName(),
  ],
  [/[._]department$|departments\.name$/, ({ helpers }) => helpers.arrayElement(DEPARTMENTS)],
  [
    /[._](category|group|tag)$|(categories|groups|tags)\.name$/,
    ({ helpers }) => helpers.arrayElement(TOPICS),
  ],
  [/\..*colou?r/, (faker) => faker.color.human()],
  [/[._](title|subject|summary|task|reason|description|notes?|comment)$/, seedTask],
  [/./, product],
];

export function seedText({ faker, table, name, facts: { maxLength = Infinity }, duplicates }: Seeding) {
  const [, guess] = GUESSES.find(([pattern]) => pattern.test(`${table}.${name}`))!;
  const text = guess(faker);
  if (duplicates <= 5) return text.slice(0, maxLength).trim();
  // The guess may have too few values for a unique column.
  return `${faker.string.numeric(4)}-${text}`.slice(0, maxLength).trim();
}

export const seedNote = (faker: Faker) =>
  `${seedTask(faker)}, as agreed with ${faker.person.fullName()}. ${faker.company.name()} can deliver on ${faker.date.weekday()}.`;
