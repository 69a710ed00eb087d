// Written by `npm run db:types` from supabase/migrations. Do not edit.

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json | undefined };

type Table<Row, Required extends keyof Row, Generated extends keyof Row, Relationships> = {
  Row: Row;
  Insert: Pick<Row, Required> & Partial<Omit<Row, Required | Generated>>;
  Update: Partial<Omit<Row, Generated>>;
  Relationships: Relationships;
};

export type Database = {
  public: {
    Tables: {
      mymodule_items: Table<
        {
          id: string;
          organization_id: string;
          name: string;
          serial_number: string | null;
          location: string | null;
          cost: number | null;
          installed_on: string | null;
          created_at: string;
          updated_at: string;
        },
        'organization_id' | 'name',
        never,
        []
      >;
    };
    Views: Record<never, never>;
    Functions: {
      mymodule_organization_ids: { Args: never; Returns: string[] };
    };
  };
};
