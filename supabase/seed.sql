-- Sample rows for a new local database. The organizations are in dev/backend/accounts.ts:
-- Alpha is a0000000-0000-4000-8000-000000000001, Beta is b0000000-0000-4000-8000-000000000002.

-- #region example
insert into public.mymodule_items (organization_id, name, serial_number, location, cost, installed_on)
values
  ('a0000000-0000-4000-8000-000000000001', 'Pallet wrapper', '00418-PW', 'Dispatch', 7450.00, '2021-09-14'),
  ('a0000000-0000-4000-8000-000000000001', 'Dust extractor', 'DX-2210', 'Hall B', 3980.50, '2022-02-01'),
  ('a0000000-0000-4000-8000-000000000001', 'Hydraulic press', 'HP-0930', 'Hall A', 41200.00, '2022-11-23'),
  ('a0000000-0000-4000-8000-000000000001', 'Electric forklift', 'FL-5521', 'Warehouse', 28900.00, '2023-05-08'),
  ('a0000000-0000-4000-8000-000000000001', 'Label printer', '000731', 'Dispatch', 1234.50, null),
  ('a0000000-0000-4000-8000-000000000001', 'Cold store', 'CS-0042', 'Warehouse', 56300.00, '2024-07-19'),
  ('a0000000-0000-4000-8000-000000000001', 'CNC mill', 'CNC-7718', 'Hall A', 132000.00, '2025-03-31'),
  ('a0000000-0000-4000-8000-000000000001', 'Air compressor', 'AC-1107', 'Hall B', 8640.00, '2026-01-12'),
  ('b0000000-0000-4000-8000-000000000002', 'Centrifuge', 'CF-0317', 'Lab 2', 9100.00, '2023-10-02'),
  ('b0000000-0000-4000-8000-000000000002', 'Autoclave', 'AU-0088', 'Lab 1', 14750.00, '2024-04-15'),
  ('b0000000-0000-4000-8000-000000000002', 'Sample freezer', 'SF-2604', 'Lab 1', 11200.00, '2025-08-27');
-- #endregion
