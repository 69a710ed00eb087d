// Written by `npm run db:types` from supabase/migrations. Do not edit.

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json | undefined };

/** The value of a file column. `path` is in the module's bucket, and `name` is what its uploader called it. */
export type StoredFile = { path: string; name: string; type: string; size: number };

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
      mymodule_job_steps: Table<
        {
          job_id: string;
          organization_id: string;
          position: number;
          input: Json | null;
          report: Json | null;
          created_at: string;
          updated_at: string;
        },
        'job_id' | 'organization_id' | 'position',
        never,
        [
          {
            foreignKeyName: 'mymodule_job_steps_organization_id_job_id_fkey';
            columns: ['organization_id', 'job_id'];
            isOneToOne: false;
            referencedRelation: 'mymodule_jobs';
            referencedColumns: ['organization_id', 'id'];
          },
        ]
      >;
      mymodule_jobs: Table<
        {
          id: string;
          organization_id: string;
          created_by: string | null;
          kind: string;
          idempotency_key: string | null;
          input_hash: string | null;
          status: string;
          error: string | null;
          total: number;
          done: number;
          written: number;
          reported: number;
          next_step: number;
          leased_until: string | null;
          attempts: number;
          dismissed: boolean;
          created_at: string;
          updated_at: string;
          is_personal: boolean;
          failure: Json | null;
        },
        'organization_id' | 'kind' | 'total',
        never,
        []
      >;
      mymodule_service_visits: Table<
        {
          id: string;
          organization_id: string;
          summary: string;
          item_id: string;
          visited_on: string;
          status: 'planned' | 'done' | 'cancelled';
          cost: number | null;
          under_warranty: boolean;
          notes: string | null;
          created_at: string;
          updated_at: string;
          report: StoredFile | null;
          technician_id: string | null;
        },
        'organization_id' | 'summary' | 'item_id' | 'visited_on',
        never,
        [
          {
            foreignKeyName: 'mymodule_service_visits_organization_id_item_id_fkey';
            columns: ['organization_id', 'item_id'];
            isOneToOne: false;
            referencedRelation: 'mymodule_items';
            referencedColumns: ['organization_id', 'id'];
          },
        ]
      >;
    };
    Views: Record<never, never>;
    Functions: {
      mymodule_access: {
        Args: {
          org: string;
        };
        Returns: Json;
      };
      mymodule_add_key: {
        Args: {
          org: string;
          name: string;
          is_read_only?: boolean;
        };
        Returns: Json;
      };
      mymodule_begin_staging: {
        Args: {
          org: string;
          job_kind: string;
          item_count: number;
          personal: boolean;
        };
        Returns: string;
      };
      mymodule_claim_step: {
        Args: {
          org: string;
          job: string;
        };
        Returns: Json;
      };
      mymodule_commit_and_claim: {
        Args: {
          org: string;
          job: string;
          step: number;
          writes: Json;
          findings: Json;
        };
        Returns: Json;
      };
      mymodule_commit_step: {
        Args: {
          org: string;
          job: string;
          step: number;
          writes: Json;
          findings: Json;
        };
        Returns: boolean;
      };
      mymodule_delete_rows: {
        Args: {
          org: string;
          table_name: string;
          ids: Json;
        };
        Returns: Json;
      };
      mymodule_deleted_rows: {
        Args: {
          org: string;
          table_name: string;
          before?: number;
        };
        Returns: Json;
      };
      mymodule_discard_files: {
        Args: {
          org: string;
          abandoned: Json;
        };
        Returns: Json;
      };
      mymodule_end_staging: {
        Args: {
          org: string;
          job: string;
          step_count: number;
          key: string;
          hash: string;
        };
        Returns: string;
      };
      mymodule_erase_history: {
        Args: {
          org: string;
          table_name: string;
          entry: number;
        };
        Returns: Json;
      };
      mymodule_find_rows: {
        Args: {
          org: string;
          table_name: string;
          column_name: string;
          texts: Json;
          any_case?: boolean;
        };
        Returns: Json;
      };
      mymodule_history: {
        Args: {
          org: string;
          table_name: string;
          id: string;
          before?: number;
        };
        Returns: Json;
      };
      mymodule_import_rows: {
        Args: {
          org: string;
          input: Json;
        };
        Returns: Json;
      };
      mymodule_insert_rows: {
        Args: {
          org: string;
          table_name: string;
          new_rows: Json;
        };
        Returns: undefined;
      };
      mymodule_is_member: {
        Args: {
          org: string;
        };
        Returns: boolean;
      };
      mymodule_keys: {
        Args: {
          org: string;
        };
        Returns: Json;
      };
      mymodule_last_runs: { Args: never; Returns: Json };
      mymodule_look_up: {
        Args: {
          org: string;
          table_name: string;
          column_name: string;
          texts: Json;
          columns?: Json;
          comparison?: string;
        };
        Returns: Json;
      };
      mymodule_next_run: {
        Args: {
          name: string;
          due: string;
          since: string;
          takes_next: boolean;
          only_org?: string;
          finished?: string;
          has_failed?: boolean;
        };
        Returns: Json;
      };
      mymodule_note_visit: {
        Args: {
          org: string;
        };
        Returns: boolean;
      };
      mymodule_organization_ids: { Args: never; Returns: string[] };
      mymodule_people: {
        Args: {
          org: string;
          wanted?: string;
          ids?: Json;
          emails?: Json;
        };
        Returns: Json;
      };
      mymodule_renew_runs: {
        Args: {
          name: string;
          orgs: Json;
        };
        Returns: boolean;
      };
      mymodule_restore_row: {
        Args: {
          org: string;
          table_name: string;
          entry: number;
        };
        Returns: Json;
      };
      mymodule_revoke_key: {
        Args: {
          org: string;
          key_id: string;
        };
        Returns: Json;
      };
      mymodule_role: {
        Args: {
          org: string;
        };
        Returns: string;
      };
      mymodule_roles: { Args: never; Returns: Json[] };
      mymodule_search: {
        Args: {
          org: string;
          table_name: string;
          fields: string;
          wanted: string;
          edge_time?: string;
          edge_id?: string;
          oldest_first?: boolean;
          places?: Json;
          conditions?: Json;
          sort?: Json;
          skip?: number;
          take?: number;
          is_counted?: boolean;
        };
        Returns: Json;
      };
      mymodule_spend_proof: {
        Args: {
          proof: string;
        };
        Returns: boolean;
      };
      mymodule_start_job: {
        Args: {
          org: string;
          job_kind: string;
          key: string;
          hash: string;
          batches: Json;
        };
        Returns: string;
      };
      mymodule_start_personal_job: {
        Args: {
          org: string;
          job_kind: string;
          key: string;
          hash: string;
          batches: Json;
        };
        Returns: string;
      };
      mymodule_start_schedule: {
        Args: {
          name: string;
        };
        Returns: Json;
      };
      mymodule_summary: {
        Args: {
          org: string;
          table_name: string;
          aggregate?: string;
          measured?: string;
          group_by?: Json;
          split_by?: Json;
          max_groups?: number;
          zone?: string;
          wanted?: string;
          places?: Json;
          conditions?: Json;
        };
        Returns: Json;
      };
      mymodule_table_names: { Args: never; Returns: Json };
      mymodule_try_import: {
        Args: {
          org: string;
          input: Json;
        };
        Returns: Json;
      };
      mymodule_update_row: {
        Args: {
          org: string;
          table_name: string;
          key_name: string;
          new_values: Json;
        };
        Returns: boolean;
      };
      mymodule_update_rows: {
        Args: {
          org: string;
          table_name: string;
          rows: Json;
          new_values: Json;
        };
        Returns: Json;
      };
      mymodule_use_key: {
        Args: {
          is_counted?: boolean;
        };
        Returns: Json;
      };
      mymodule_write_import: {
        Args: {
          org: string;
          input: Json;
        };
        Returns: Json;
      };
    };
  };
};
