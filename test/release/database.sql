-- Written by `npm run record:release`.
SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE SCHEMA graphile_worker;
CREATE EXTENSION IF NOT EXISTS fuzzystrmatch WITH SCHEMA public;
COMMENT ON EXTENSION fuzzystrmatch IS 'determine similarities and distance between strings';
CREATE EXTENSION IF NOT EXISTS pg_trgm WITH SCHEMA public;
COMMENT ON EXTENSION pg_trgm IS 'text similarity measurement and index searching based on trigrams';
CREATE TYPE graphile_worker.job_spec AS (
	identifier text,
	payload json,
	queue_name text,
	run_at timestamp with time zone,
	max_attempts smallint,
	job_key text,
	priority smallint,
	flags text[]
);
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE graphile_worker._private_jobs (
    id bigint NOT NULL,
    job_queue_id integer,
    task_id integer NOT NULL,
    payload json DEFAULT '{}'::json NOT NULL,
    priority smallint DEFAULT 0 NOT NULL,
    run_at timestamp with time zone DEFAULT now() NOT NULL,
    attempts smallint DEFAULT 0 NOT NULL,
    max_attempts smallint DEFAULT 25 NOT NULL,
    last_error text,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    updated_at timestamp with time zone DEFAULT now() NOT NULL,
    key text,
    locked_at timestamp with time zone,
    locked_by text,
    revision integer DEFAULT 0 NOT NULL,
    flags jsonb,
    is_available boolean GENERATED ALWAYS AS (((locked_at IS NULL) AND (attempts < max_attempts))) STORED NOT NULL,
    CONSTRAINT jobs_key_check CHECK (((length(key) > 0) AND (length(key) <= 512))),
    CONSTRAINT jobs_max_attempts_check CHECK ((max_attempts >= 1))
);
CREATE FUNCTION graphile_worker.add_job(identifier text, payload json DEFAULT NULL::json, queue_name text DEFAULT NULL::text, run_at timestamp with time zone DEFAULT NULL::timestamp with time zone, max_attempts integer DEFAULT NULL::integer, job_key text DEFAULT NULL::text, priority integer DEFAULT NULL::integer, flags text[] DEFAULT NULL::text[], job_key_mode text DEFAULT 'replace'::text) RETURNS graphile_worker._private_jobs
    LANGUAGE plpgsql
    AS $$
declare
  v_job "graphile_worker"._private_jobs;
begin
  if (job_key is null or job_key_mode is null or job_key_mode in ('replace', 'preserve_run_at')) then
    select * into v_job
    from "graphile_worker".add_jobs(
      ARRAY[(
        identifier,
        payload,
        queue_name,
        run_at,
        max_attempts::smallint,
        job_key,
        priority::smallint,
        flags
      )::"graphile_worker".job_spec],
      (job_key_mode = 'preserve_run_at')
    )
    limit 1;
    return v_job;
  elsif job_key_mode = 'unsafe_dedupe' then
    -- Ensure all the tasks exist
    insert into "graphile_worker"._private_tasks as tasks (identifier)
    values (add_job.identifier)
    on conflict do nothing;
    -- Ensure all the queues exist
    if add_job.queue_name is not null then
      insert into "graphile_worker"._private_job_queues as job_queues (queue_name)
      values (add_job.queue_name)
      on conflict do nothing;
    end if;
    -- Insert job, but if one already exists then do nothing, even if the
    -- existing job has already started (and thus represents an out-of-date
    -- world state). This is dangerous because it means that whatever state
    -- change triggered this add_job may not be acted upon (since it happened
    -- after the existing job started executing, but no further job is being
    -- scheduled), but it is useful in very rare circumstances for
    -- de-duplication. If in doubt, DO NOT USE THIS.
    insert into "graphile_worker"._private_jobs as jobs (
      job_queue_id,
      task_id,
      payload,
      run_at,
      max_attempts,
      key,
      priority,
      flags
    )
      select
        job_queues.id,
        tasks.id,
        coalesce(add_job.payload, '{}'::json),
        coalesce(add_job.run_at, now()),
        coalesce(add_job.max_attempts::smallint, 25::smallint),
        add_job.job_key,
        coalesce(add_job.priority::smallint, 0::smallint),
        (
          select jsonb_object_agg(flag, true)
          from unnest(add_job.flags) as item(flag)
        )
      from "graphile_worker"._private_tasks as tasks
      left join "graphile_worker"._private_job_queues as job_queues
      on job_queues.queue_name = add_job.queue_name
      where tasks.identifier = add_job.identifier
    on conflict (key)
      -- Bump the updated_at so that there's something to return
      do update set
        revision = jobs.revision + 1,
        updated_at = now()
      returning *
      into v_job;
    if v_job.revision = 0 then
      perform pg_notify('jobs:insert', '{"r":' || random()::text || ',"count":1}');
    end if;
    return v_job;
  else
    raise exception 'Invalid job_key_mode value, expected ''replace'', ''preserve_run_at'' or ''unsafe_dedupe''.' using errcode = 'GWBKM';
  end if;
end;
$$;
CREATE FUNCTION graphile_worker.add_jobs(specs graphile_worker.job_spec[], job_key_preserve_run_at boolean DEFAULT false) RETURNS SETOF graphile_worker._private_jobs
    LANGUAGE plpgsql
    AS $$
begin
  -- Ensure all the tasks exist
  insert into "graphile_worker"._private_tasks as tasks (identifier)
  select distinct spec.identifier
  from unnest(specs) spec
  on conflict do nothing;
  -- Ensure all the queues exist
  insert into "graphile_worker"._private_job_queues as job_queues (queue_name)
  select distinct spec.queue_name
  from unnest(specs) spec
  where spec.queue_name is not null
  on conflict do nothing;
  -- Ensure any locked jobs have their key cleared - in the case of locked
  -- existing job create a new job instead as it must have already started
  -- executing (i.e. it's world state is out of date, and the fact add_job
  -- has been called again implies there's new information that needs to be
  -- acted upon).
  update "graphile_worker"._private_jobs as jobs
  set
    key = null,
    attempts = jobs.max_attempts,
    updated_at = now()
  from unnest(specs) spec
  where spec.job_key is not null
  and jobs.key = spec.job_key
  and is_available is not true;
  -- WARNING: this count is not 100% accurate; 'on conflict' clause will cause it to be an overestimate
  perform pg_notify('jobs:insert', '{"r":' || random()::text || ',"count":' || array_length(specs, 1)::text || '}');
  -- TODO: is there a risk that a conflict could occur depending on the
  -- isolation level?
  return query insert into "graphile_worker"._private_jobs as jobs (
    job_queue_id,
    task_id,
    payload,
    run_at,
    max_attempts,
    key,
    priority,
    flags
  )
    select
      job_queues.id,
      tasks.id,
      coalesce(spec.payload, '{}'::json),
      coalesce(spec.run_at, now()),
      coalesce(spec.max_attempts, 25),
      spec.job_key,
      coalesce(spec.priority, 0),
      (
        select jsonb_object_agg(flag, true)
        from unnest(spec.flags) as item(flag)
      )
    from unnest(specs) spec
    inner join "graphile_worker"._private_tasks as tasks
    on tasks.identifier = spec.identifier
    left join "graphile_worker"._private_job_queues as job_queues
    on job_queues.queue_name = spec.queue_name
  on conflict (key) do update set
    job_queue_id = excluded.job_queue_id,
    task_id = excluded.task_id,
    payload =
      case
      when json_typeof(jobs.payload) = 'array' and json_typeof(excluded.payload) = 'array' then
        (jobs.payload::jsonb || excluded.payload::jsonb)::json
      else
        excluded.payload
      end,
    max_attempts = excluded.max_attempts,
    run_at = (case
      when job_key_preserve_run_at is true and jobs.attempts = 0 then jobs.run_at
      else excluded.run_at
    end),
    priority = excluded.priority,
    revision = jobs.revision + 1,
    flags = excluded.flags,
    -- always reset error/retry state
    attempts = 0,
    last_error = null,
    updated_at = now()
  where jobs.locked_at is null
  returning *;
end;
$$;
CREATE FUNCTION graphile_worker.complete_jobs(job_ids bigint[]) RETURNS SETOF graphile_worker._private_jobs
    LANGUAGE sql
    AS $$
  delete from "graphile_worker"._private_jobs as jobs
    where id = any(job_ids)
    and (
      locked_at is null
    or
      locked_at < now() - interval '4 hours'
    )
    returning *;
$$;
CREATE FUNCTION graphile_worker.force_unlock_workers(worker_ids text[]) RETURNS void
    LANGUAGE sql
    AS $$
update "graphile_worker"._private_jobs as jobs
set locked_at = null, locked_by = null
where locked_by = any(worker_ids);
update "graphile_worker"._private_job_queues as job_queues
set locked_at = null, locked_by = null
where locked_by = any(worker_ids);
$$;
CREATE FUNCTION graphile_worker.permanently_fail_jobs(job_ids bigint[], error_message text DEFAULT NULL::text) RETURNS SETOF graphile_worker._private_jobs
    LANGUAGE sql
    AS $$
  update "graphile_worker"._private_jobs as jobs
    set
      last_error = coalesce(error_message, 'Manually marked as failed'),
      attempts = max_attempts,
      updated_at = now()
    where id = any(job_ids)
    and (
      locked_at is null
    or
      locked_at < NOW() - interval '4 hours'
    )
    returning *;
$$;
CREATE FUNCTION graphile_worker.remove_job(job_key text) RETURNS graphile_worker._private_jobs
    LANGUAGE plpgsql STRICT
    AS $$
declare
  v_job "graphile_worker"._private_jobs;
begin
  -- Delete job if not locked
  delete from "graphile_worker"._private_jobs as jobs
    where key = job_key
    and (
      locked_at is null
    or
      locked_at < NOW() - interval '4 hours'
    )
  returning * into v_job;
  if not (v_job is null) then
    perform pg_notify('jobs:insert', '{"r":' || random()::text || ',"count":-1}');
    return v_job;
  end if;
  -- Otherwise prevent job from retrying, and clear the key
  update "graphile_worker"._private_jobs as jobs
  set
    key = null,
    attempts = jobs.max_attempts,
    updated_at = now()
  where key = job_key
  returning * into v_job;
  return v_job;
end;
$$;
CREATE FUNCTION graphile_worker.reschedule_jobs(job_ids bigint[], run_at timestamp with time zone DEFAULT NULL::timestamp with time zone, priority integer DEFAULT NULL::integer, attempts integer DEFAULT NULL::integer, max_attempts integer DEFAULT NULL::integer) RETURNS SETOF graphile_worker._private_jobs
    LANGUAGE sql
    AS $$
  update "graphile_worker"._private_jobs as jobs
    set
      run_at = coalesce(reschedule_jobs.run_at, jobs.run_at),
      priority = coalesce(reschedule_jobs.priority::smallint, jobs.priority),
      attempts = coalesce(reschedule_jobs.attempts::smallint, jobs.attempts),
      max_attempts = coalesce(reschedule_jobs.max_attempts::smallint, jobs.max_attempts),
      updated_at = now()
    where id = any(job_ids)
    and (
      locked_at is null
    or
      locked_at < NOW() - interval '4 hours'
    )
    returning *;
$$;
CREATE TABLE graphile_worker._private_job_queues (
    id integer NOT NULL,
    queue_name text NOT NULL,
    locked_at timestamp with time zone,
    locked_by text,
    is_available boolean GENERATED ALWAYS AS ((locked_at IS NULL)) STORED NOT NULL,
    CONSTRAINT job_queues_queue_name_check CHECK ((length(queue_name) <= 128))
);
CREATE TABLE graphile_worker._private_known_crontabs (
    identifier text NOT NULL,
    known_since timestamp with time zone NOT NULL,
    last_execution timestamp with time zone
);
CREATE TABLE graphile_worker._private_tasks (
    id integer NOT NULL,
    identifier text NOT NULL,
    CONSTRAINT tasks_identifier_check CHECK ((length(identifier) <= 128))
);
ALTER TABLE graphile_worker._private_job_queues ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME graphile_worker.job_queues_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE VIEW graphile_worker.jobs AS
 SELECT jobs.id,
    job_queues.queue_name,
    tasks.identifier AS task_identifier,
    jobs.priority,
    jobs.run_at,
    jobs.attempts,
    jobs.max_attempts,
    jobs.last_error,
    jobs.created_at,
    jobs.updated_at,
    jobs.key,
    jobs.locked_at,
    jobs.locked_by,
    jobs.revision,
    jobs.flags
   FROM ((graphile_worker._private_jobs jobs
     JOIN graphile_worker._private_tasks tasks ON ((tasks.id = jobs.task_id)))
     LEFT JOIN graphile_worker._private_job_queues job_queues ON ((job_queues.id = jobs.job_queue_id)));
ALTER TABLE graphile_worker._private_jobs ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME graphile_worker.jobs_id_seq1
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE graphile_worker.migrations (
    id integer NOT NULL,
    ts timestamp with time zone DEFAULT now() NOT NULL,
    breaking boolean DEFAULT false NOT NULL
);
ALTER TABLE graphile_worker._private_tasks ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME graphile_worker.tasks_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.api_keys (
    id uuid NOT NULL,
    name text NOT NULL,
    prefix text NOT NULL,
    secret_hash text NOT NULL,
    scopes jsonb NOT NULL,
    operations_per_minute integer NOT NULL,
    maker_id uuid NOT NULL,
    created_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone,
    revoked_at timestamp with time zone
);
CREATE TABLE public.audit_entries (
    id uuid NOT NULL,
    action text NOT NULL,
    actor_kind text NOT NULL,
    actor_id text,
    subject text,
    details jsonb NOT NULL,
    request_id text NOT NULL,
    created_at timestamp with time zone NOT NULL
);
CREATE TABLE public.carts (
    customer_id uuid NOT NULL,
    currency text,
    lines jsonb NOT NULL
);
CREATE TABLE public.discounts (
    id uuid NOT NULL,
    code text NOT NULL,
    currency text,
    percent_off text,
    amount_off bigint,
    minimum_spend bigint,
    starts_at timestamp with time zone,
    ends_at timestamp with time zone,
    usage_limit integer,
    per_customer_limit integer,
    active boolean NOT NULL,
    CONSTRAINT discounts_percent_or_amount CHECK ((num_nonnulls(percent_off, amount_off) = 1))
);
CREATE TABLE public.events (
    id uuid NOT NULL,
    type text NOT NULL,
    data jsonb NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.exchange_rates (
    currency text NOT NULL,
    rate text NOT NULL
);
CREATE TABLE public.gateway_events (
    source text NOT NULL,
    id text NOT NULL,
    received_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.idempotency_keys (
    caller_id text NOT NULL,
    key text NOT NULL,
    fingerprint text NOT NULL,
    operation_id uuid NOT NULL,
    answer text,
    leased_until timestamp with time zone NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.mail_tokens (
    hash text NOT NULL,
    user_id uuid NOT NULL,
    purpose text NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE public.mikro_orm_migrations (
    id integer NOT NULL,
    name character varying(255),
    executed_at timestamp with time zone DEFAULT CURRENT_TIMESTAMP
);
CREATE SEQUENCE public.mikro_orm_migrations_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.mikro_orm_migrations_id_seq OWNED BY public.mikro_orm_migrations.id;
CREATE TABLE public.orders (
    id uuid NOT NULL,
    number text NOT NULL,
    customer_id uuid NOT NULL,
    email text,
    locale text NOT NULL,
    status text NOT NULL,
    lines jsonb NOT NULL,
    shipments jsonb NOT NULL,
    history jsonb NOT NULL,
    shipping_address jsonb NOT NULL,
    shipping_method jsonb,
    discount_id uuid,
    discount_code text,
    currency text NOT NULL,
    exchange_rate text NOT NULL,
    tax_percent text NOT NULL,
    prices_include_tax boolean NOT NULL,
    subtotal bigint NOT NULL,
    discount bigint NOT NULL,
    shipping bigint NOT NULL,
    tax bigint NOT NULL,
    total bigint NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    created_at timestamp with time zone NOT NULL,
    CONSTRAINT orders_add_up CHECK ((total = (((subtotal - discount) + shipping) + (tax * ((NOT prices_include_tax))::integer)))),
    CONSTRAINT orders_not_negative CHECK ((LEAST((subtotal - discount), discount, shipping, tax) >= 0))
);
CREATE TABLE public.payments (
    id uuid NOT NULL,
    order_id uuid NOT NULL,
    order_number text NOT NULL,
    status text NOT NULL,
    currency text NOT NULL,
    amount bigint NOT NULL,
    claimed bigint NOT NULL,
    gateway text NOT NULL,
    method jsonb,
    reference text,
    client_secret text,
    failure_reason text,
    pays_order boolean NOT NULL,
    refunds jsonb NOT NULL,
    created_at timestamp with time zone NOT NULL,
    CONSTRAINT payments_not_overrefunded CHECK ((claimed <= amount))
);
CREATE TABLE public.products (
    id uuid NOT NULL,
    slug text NOT NULL,
    name text NOT NULL,
    description text NOT NULL,
    description_html text,
    status text NOT NULL,
    vendor text,
    category text,
    tags jsonb NOT NULL,
    images jsonb NOT NULL,
    version integer NOT NULL,
    sort_name text NOT NULL,
    lowest_price bigint NOT NULL,
    search tsvector NOT NULL
);
CREATE TABLE public.refresh_tokens (
    hash text NOT NULL,
    sign_in_id uuid NOT NULL,
    spent_at timestamp with time zone
);
CREATE TABLE public.search_words (
    id bigint NOT NULL,
    word text NOT NULL
);
CREATE SEQUENCE public.search_words_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.search_words_id_seq OWNED BY public.search_words.id;
CREATE TABLE public.shipping_methods (
    code text NOT NULL,
    name text NOT NULL,
    countries jsonb NOT NULL,
    currency text NOT NULL,
    price bigint NOT NULL,
    price_per_kg bigint,
    free_above bigint,
    min_days integer,
    max_days integer
);
CREATE TABLE public.shop_facts (
    name text NOT NULL,
    value text NOT NULL
);
CREATE TABLE public.sign_ins (
    id uuid NOT NULL,
    user_id uuid,
    guest_id uuid,
    ip_address text,
    created_at timestamp with time zone NOT NULL,
    refreshed_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    CONSTRAINT sign_ins_user_or_guest CHECK ((num_nonnulls(user_id, guest_id) = 1))
);
CREATE TABLE public.stock_movements (
    id uuid NOT NULL,
    variant_id uuid NOT NULL,
    delta integer NOT NULL,
    reason text NOT NULL,
    order_id uuid,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.tax_rates (
    id uuid NOT NULL,
    country text NOT NULL,
    region text,
    percent text NOT NULL,
    applies_to_shipping boolean NOT NULL
);
CREATE TABLE public.users (
    id uuid NOT NULL,
    email text NOT NULL,
    email_verified boolean NOT NULL,
    password_hash text NOT NULL,
    name text NOT NULL,
    phone text,
    locale text NOT NULL,
    role text NOT NULL,
    active boolean NOT NULL,
    addresses jsonb NOT NULL,
    created_at timestamp with time zone NOT NULL
);
CREATE TABLE public.variants (
    id uuid NOT NULL,
    product_id uuid NOT NULL,
    "position" integer NOT NULL,
    sku text NOT NULL,
    options jsonb NOT NULL,
    currency text NOT NULL,
    price bigint NOT NULL,
    compare_at_price bigint,
    prices jsonb NOT NULL,
    stock integer NOT NULL,
    stock_policy text NOT NULL,
    barcode text,
    weight_grams integer,
    removed boolean DEFAULT false NOT NULL,
    CONSTRAINT variants_not_oversold CHECK (((stock >= 0) OR (stock_policy <> 'DENY'::text))),
    CONSTRAINT variants_price_not_negative CHECK ((price >= 0))
)
WITH (fillfactor='85');
CREATE TABLE public.webhook_deliveries (
    id uuid NOT NULL,
    webhook_id uuid NOT NULL,
    event_id uuid NOT NULL,
    status text NOT NULL,
    attempts jsonb NOT NULL,
    next_attempt_at timestamp with time zone
);
CREATE TABLE public.webhooks (
    id uuid NOT NULL,
    url text NOT NULL,
    event_types jsonb NOT NULL,
    secret text NOT NULL,
    created_at timestamp with time zone NOT NULL
);
ALTER TABLE ONLY public.mikro_orm_migrations ALTER COLUMN id SET DEFAULT nextval('public.mikro_orm_migrations_id_seq'::regclass);
ALTER TABLE ONLY public.search_words ALTER COLUMN id SET DEFAULT nextval('public.search_words_id_seq'::regclass);
INSERT INTO graphile_worker._private_jobs OVERRIDING SYSTEM VALUE VALUES
	(1, NULL, 1, '{"input":{"userId":"01a29889-ad0d-7078-bc3c-b0ea603c68ff"},"requestId":"01a29889-aceb-7276-8e15-efe98774627a"}', 0, '2026-12-21 12:18:09.623938+00', 0, 12, NULL, '2026-12-21 12:18:09.623938+00', '2026-12-21 12:18:09.623938+00', NULL, NULL, NULL, 0, NULL, DEFAULT),
	(2, NULL, 2, '{"input":{"orderNumber":"ORD-L4GS6DI1GM"},"requestId":"01a29889-afe9-7548-8dd1-bbc8da2dbd59"}', 0, '2026-12-21 13:18:10.092+00', 0, 25, NULL, '2026-12-21 12:18:10.060033+00', '2026-12-21 12:18:10.060033+00', 'expire:01a29889-b02d-7194-b8d3-5a5360f8a654', NULL, NULL, 0, NULL, DEFAULT),
	(3, NULL, 2, '{"input":{"orderNumber":"ORD-46VZ8SNHS3"},"requestId":"01a29889-b2a5-71dc-bc19-8839ee5b2141"}', 0, '2026-12-21 13:18:10.771+00', 0, 25, NULL, '2026-12-21 12:18:10.736951+00', '2026-12-21 12:18:10.736951+00', 'expire:01a29889-b2d3-73ac-93f0-d2eeb8ffb884', NULL, NULL, 0, NULL, DEFAULT),
	(4, NULL, 4, '{"input":{"paymentId":"01a29889-b356-7439-8914-df97ad77368d"},"requestId":"01a29889-b32a-71fa-b79a-aab426e768d8"}', 0, '2026-12-21 12:18:22.997+00', 0, 25, NULL, '2026-12-21 12:18:10.929373+00', '2026-12-21 12:18:10.929373+00', 'charge:01a29889-b356-7439-8914-df97ad77368d', NULL, NULL, 0, NULL, DEFAULT),
	(8, NULL, 8, '{"input" : {"deliveryId" : "01a29889-b73e-7144-997c-7a50bb62c33b", "attemptsMade" : 0}, "requestId" : "01a29889-b6cd-7466-8ad4-96e5b94851f1"}', 10, '2026-12-21 12:18:11.809744+00', 0, 25, NULL, '2026-12-21 12:18:11.809744+00', '2026-12-21 12:18:11.809744+00', NULL, NULL, NULL, 0, NULL, DEFAULT),
	(11, NULL, 8, '{"input" : {"deliveryId" : "01a29889-b977-7048-83e9-b50897443eb8", "attemptsMade" : 0}, "requestId" : "01a29889-b93d-7700-8754-b890821fb42b"}', 10, '2026-12-21 12:18:12.439518+00', 0, 25, NULL, '2026-12-21 12:18:12.439518+00', '2026-12-21 12:18:12.439518+00', NULL, NULL, NULL, 0, NULL, DEFAULT),
	(15, NULL, 8, '{"input" : {"deliveryId" : "01a29889-bbc1-7534-ad42-7f2bd1e324ba", "attemptsMade" : 0}, "requestId" : "01a29889-bb8d-70e9-918f-27d95b3c8129"}', 10, '2026-12-21 12:18:13.026273+00', 0, 25, NULL, '2026-12-21 12:18:13.026273+00', '2026-12-21 12:18:13.026273+00', NULL, NULL, NULL, 0, NULL, DEFAULT);
INSERT INTO graphile_worker._private_tasks OVERRIDING SYSTEM VALUE VALUES
	(1, 'mailVerification'),
	(2, 'expireOrder'),
	(4, 'settleCharge'),
	(8, 'deliverWebhook'),
	(12, 'settleRefund');
INSERT INTO graphile_worker.migrations VALUES
	(1, '2026-12-21 12:18:03.121354+00', true),
	(2, '2026-12-21 12:18:03.253959+00', false),
	(3, '2026-12-21 12:18:03.335275+00', true),
	(4, '2026-12-21 12:18:03.388532+00', false),
	(5, '2026-12-21 12:18:03.459265+00', false),
	(6, '2026-12-21 12:18:03.517226+00', false),
	(7, '2026-12-21 12:18:03.579307+00', false),
	(8, '2026-12-21 12:18:03.596388+00', false),
	(9, '2026-12-21 12:18:03.654798+00', false),
	(10, '2026-12-21 12:18:03.756557+00', false),
	(11, '2026-12-21 12:18:03.812044+00', true),
	(12, '2026-12-21 12:18:03.953114+00', false),
	(13, '2026-12-21 12:18:03.972309+00', true),
	(14, '2026-12-21 12:18:03.993523+00', true),
	(15, '2026-12-21 12:18:04.0027+00', false),
	(16, '2026-12-21 12:18:04.015071+00', true),
	(17, '2026-12-21 12:18:04.037847+00', false),
	(18, '2026-12-21 12:18:04.062026+00', false),
	(19, '2026-12-21 12:18:04.077279+00', true);
INSERT INTO public.api_keys VALUES
	('01a29889-a656-717a-9d38-0a191447d114', 'Warehouse', 'twk_Yj3Fef', '26249f0d155e68fae5219d461607b28885861d16101dfd4321d080a9df679992', '["CATALOG_READ"]', 6000, '01a29889-9d43-70c0-bd62-31b92a144c9e', '2026-12-21 12:18:07.574+00', NULL, NULL);
INSERT INTO public.audit_entries VALUES
	('01a29889-a34a-72e9-a692-caf5527c88f1', 'loggedIn', 'anonymous', NULL, '01a29889-9d43-70c0-bd62-31b92a144c9e', '[]', '01a29889-a16d-74f1-b286-ea5ae3dc406c', '2026-12-21 12:18:06.794+00'),
	('01a29889-a54e-712b-a30f-59e6c8f265cd', 'createWebhook', 'user', '01a29889-9d43-70c0-bd62-31b92a144c9e', '01a29889-a527-7627-9623-cce774e75c6e', '[{"field": "url", "value": null}, {"field": "eventTypes.0", "value": "order.paid"}]', '01a29889-a4c5-75f7-84a1-a8aaa3ed889c', '2026-12-21 12:18:07.31+00'),
	('01a29889-a665-73bc-9f6a-1e8f37fb111f', 'createApiKey', 'user', '01a29889-9d43-70c0-bd62-31b92a144c9e', '01a29889-a656-717a-9d38-0a191447d114', '[{"field": "name", "value": null}, {"field": "scopes.0", "value": "CATALOG_READ"}, {"field": "expiresAt", "value": "null"}, {"field": "operationsPerMinute", "value": "6000"}]', '01a29889-a5b4-76e8-9eab-3c136724ebbc', '2026-12-21 12:18:07.59+00'),
	('01a29889-a89f-71df-94f6-10e32650435f', 'createProduct', 'user', '01a29889-9d43-70c0-bd62-31b92a144c9e', '01a29889-a7f2-71b9-b158-91ec0e67ca86', '[{"field": "name", "value": null}, {"field": "slug", "value": "null"}, {"field": "description", "value": "null"}, {"field": "descriptionHtml", "value": "null"}, {"field": "status", "value": "ACTIVE"}, {"field": "vendor", "value": "null"}, {"field": "category", "value": "null"}, {"field": "tags.0", "value": null}, {"field": "variants.0.sku", "value": "TEE-S"}, {"field": "variants.0.options.0.name", "value": null}, {"field": "variants.0.options.0.value", "value": null}, {"field": "variants.0.price", "value": "19.90 USD"}, {"field": "variants.0.free", "value": "false"}, {"field": "variants.0.compareAtPrice", "value": "null"}, {"field": "variants.0.stock", "value": "20"}, {"field": "variants.0.stockPolicy", "value": "DENY"}, {"field": "variants.0.barcode", "value": "null"}, {"field": "variants.0.weightGrams", "value": "null"}, {"field": "variants.1.sku", "value": "TEE-M"}, {"field": "variants.1.options.0.name", "value": null}, {"field": "variants.1.options.0.value", "value": null}, {"field": "variants.1.price", "value": "19.90 USD"}, {"field": "variants.1.free", "value": "false"}, {"field": "variants.1.compareAtPrice", "value": "null"}, {"field": "variants.1.stock", "value": "20"}, {"field": "variants.1.stockPolicy", "value": "DENY"}, {"field": "variants.1.barcode", "value": "null"}, {"field": "variants.1.weightGrams", "value": "null"}]', '01a29889-a6c8-75bb-a7ea-c2ac79596d65', '2026-12-21 12:18:08.16+00'),
	('01a29889-a8eb-71fd-9f50-8dc39f0bddd3', 'adjustStock', 'user', '01a29889-9d43-70c0-bd62-31b92a144c9e', 'TEE-S', '[{"field": "sku", "value": "TEE-S"}, {"field": "delta", "value": "-2"}, {"field": "idempotencyKey", "value": "null"}]', '01a29889-a8ce-7487-adbf-8ec839000573', '2026-12-21 12:18:08.235+00'),
	('01a29889-a974-7317-9277-6af7ed3d0252', 'setTaxRate', 'user', '01a29889-9d43-70c0-bd62-31b92a144c9e', '01a29889-a959-7353-809a-f577bf62a9aa', '[{"field": "country", "value": "US"}, {"field": "region", "value": null}, {"field": "percent", "value": "7.25"}, {"field": "appliesToShipping", "value": "true"}]', '01a29889-a910-73e0-b88c-5b94ee285f86', '2026-12-21 12:18:08.372+00'),
	('01a29889-aac2-712e-a632-b25963bdf451', 'setShippingMethod', 'user', '01a29889-9d43-70c0-bd62-31b92a144c9e', NULL, '[{"field": "code", "value": "post"}, {"field": "name", "value": null}, {"field": "price", "value": "4.50 USD"}, {"field": "pricePerKg", "value": "null"}, {"field": "freeAbove", "value": "null"}, {"field": "minDays", "value": "null"}, {"field": "maxDays", "value": "null"}]', '01a29889-a9be-7193-a6e7-5dba362bedf4', '2026-12-21 12:18:08.706+00'),
	('01a29889-ac08-7295-92bd-4c9e8cd50eff', 'setExchangeRate', 'user', '01a29889-9d43-70c0-bd62-31b92a144c9e', NULL, '[{"field": "currency", "value": "JPY"}, {"field": "rate", "value": "150"}]', '01a29889-ab7b-729a-8733-d41a80c7e369', '2026-12-21 12:18:09.032+00'),
	('01a29889-acc5-756c-8fc6-5dbdc52d5d01', 'createDiscount', 'user', '01a29889-9d43-70c0-bd62-31b92a144c9e', '01a29889-ac9a-73ed-97df-0e18d8338db4', '[{"field": "code", "value": "TENTH"}, {"field": "percentOff", "value": "10"}, {"field": "amountOff", "value": "null"}, {"field": "minimumSpend", "value": "null"}, {"field": "startsAt", "value": "null"}, {"field": "endsAt", "value": "null"}, {"field": "usageLimit", "value": "null"}, {"field": "perCustomerLimit", "value": "null"}]', '01a29889-ac4e-71fb-869b-9b78cb43f335', '2026-12-21 12:18:09.221+00'),
	('01a29889-b7ba-71de-8d44-7812fb8f06fd', 'shipOrder', 'user', '01a29889-9d43-70c0-bd62-31b92a144c9e', 'ORD-I4RZXCLXSX', '[{"field": "orderNumber", "value": "ORD-I4RZXCLXSX"}, {"field": "lines", "value": "null"}, {"field": "carrier", "value": null}, {"field": "trackingNumber", "value": null}, {"field": "idempotencyKey", "value": "null"}]', '01a29889-b77d-7063-b454-7a4d13bcb288', '2026-12-21 12:18:12.026+00'),
	('01a29889-b81a-7093-bba8-a143ddb76f0b', 'markOrderDelivered', 'user', '01a29889-9d43-70c0-bd62-31b92a144c9e', 'ORD-I4RZXCLXSX', '[{"field": "orderNumber", "value": "ORD-I4RZXCLXSX"}]', '01a29889-b7e8-76d9-bf76-09c9054b0a9a', '2026-12-21 12:18:12.122+00'),
	('01a29889-ba3e-7245-9781-e156b936185e', 'refundPayment', 'user', '01a29889-9d43-70c0-bd62-31b92a144c9e', '01a29889-b93e-75a9-95a2-7c55d69ed6e2', '[{"field": "paymentId", "value": "01a29889-b93e-75a9-95a2-7c55d69ed6e2"}, {"field": "amount", "value": "5.00 USD"}, {"field": "restock.0.sku", "value": "TEE-M"}, {"field": "restock.0.quantity", "value": "1"}, {"field": "note", "value": "null"}, {"field": "idempotencyKey", "value": "null"}]', '01a29889-b997-708c-bbb0-a9743d1f146d', '2026-12-21 12:18:12.67+00');
INSERT INTO public.carts VALUES
	('01a29889-ba60-72bf-a84b-1e9b1a4ac9b0', 'JPY', '[]'),
	('01a29889-ad0d-7078-bc3c-b0ea603c68ff', NULL, '[{"id": "01a29889-bc01-7615-8996-c1ee82ea4d38", "quantity": 1, "variantId": "01a29889-a7f2-71b9-b158-99003d1163c9"}]');
INSERT INTO public.discounts VALUES
	('01a29889-ac9a-73ed-97df-0e18d8338db4', 'TENTH', NULL, '10', NULL, NULL, NULL, NULL, NULL, NULL, true);
INSERT INTO public.events VALUES
	('01a29889-a886-76c0-b68d-ceb36222dba6', 'product.changed', '{"slug": "cafe-tee", "productId": "01a29889-a7f2-71b9-b158-91ec0e67ca86"}', '2026-12-21 12:18:07.925401+00'),
	('01a29889-a894-72e7-aae2-5eeb9c2d7fa3', 'stock.changed', '{"sku": "TEE-S", "stock": 20}', '2026-12-21 12:18:07.925401+00'),
	('01a29889-a894-72e7-aae2-605e79a7f0e4', 'stock.changed', '{"sku": "TEE-M", "stock": 20}', '2026-12-21 12:18:07.925401+00'),
	('01a29889-a8e9-72bd-8993-64432fda79e5', 'stock.changed', '{"sku": "TEE-S", "stock": 18}', '2026-12-21 12:18:08.220813+00'),
	('01a29889-ac03-71b5-b84d-69617cceaf14', 'exchange_rate.changed', '{"currency": "JPY"}', '2026-12-21 12:18:08.975634+00'),
	('01a29889-b0b9-7646-af8e-3e1dcd62ce41', 'stock.changed', '{"sku": "TEE-S", "stock": 16}', '2026-12-21 12:18:10.060033+00'),
	('01a29889-b0b9-7646-af8e-40125e7b2a06', 'stock.changed', '{"sku": "TEE-M", "stock": 19}', '2026-12-21 12:18:10.060033+00'),
	('01a29889-b0c7-74db-bc65-b5b169db3d90', 'order.placed', '{"status": "PENDING", "orderNumber": "ORD-L4GS6DI1GM"}', '2026-12-21 12:18:10.060033+00'),
	('01a29889-b2f3-755c-9fa0-56c14a95e411', 'stock.changed', '{"sku": "TEE-S", "stock": 14}', '2026-12-21 12:18:10.736951+00'),
	('01a29889-b2f3-755c-9fa0-5bc4c926cff4', 'stock.changed', '{"sku": "TEE-M", "stock": 18}', '2026-12-21 12:18:10.736951+00'),
	('01a29889-b2f9-746d-8b35-a9da40c452b2', 'order.placed', '{"status": "PENDING", "orderNumber": "ORD-46VZ8SNHS3"}', '2026-12-21 12:18:10.736951+00'),
	('01a29889-b4d9-7702-b060-d6ea3f164f3d', 'stock.changed', '{"sku": "TEE-S", "stock": 12}', '2026-12-21 12:18:11.261878+00'),
	('01a29889-b4d9-7702-b060-d8922c5ace65', 'stock.changed', '{"sku": "TEE-M", "stock": 17}', '2026-12-21 12:18:11.261878+00'),
	('01a29889-b4e1-763f-bab5-fa02f52be869', 'order.placed', '{"status": "PENDING", "orderNumber": "ORD-0E1ODJE84L"}', '2026-12-21 12:18:11.261878+00'),
	('01a29889-b5a4-73f1-b440-ded3f44a7374', 'stock.changed', '{"sku": "TEE-S", "stock": 14}', '2026-12-21 12:18:11.424687+00'),
	('01a29889-b5a4-73f1-b440-e07409bdb431', 'stock.changed', '{"sku": "TEE-M", "stock": 18}', '2026-12-21 12:18:11.424687+00'),
	('01a29889-b5a7-72de-9ab1-6d813c8b753b', 'order.cancelled', '{"status": "CANCELLED", "orderNumber": "ORD-0E1ODJE84L"}', '2026-12-21 12:18:11.424687+00'),
	('01a29889-b69b-757a-a306-c88bf1eca607', 'stock.changed', '{"sku": "TEE-S", "stock": 12}', '2026-12-21 12:18:11.707932+00'),
	('01a29889-b69b-757a-a306-cc54422481e9', 'stock.changed', '{"sku": "TEE-M", "stock": 17}', '2026-12-21 12:18:11.707932+00'),
	('01a29889-b6a5-7548-8c53-ff4d0ae6f9b8', 'order.placed', '{"status": "PENDING", "orderNumber": "ORD-I4RZXCLXSX"}', '2026-12-21 12:18:11.707932+00'),
	('01a29889-b73e-7144-997c-7ae18fab2874', 'order.paid', '{"status": "CONFIRMED", "orderNumber": "ORD-I4RZXCLXSX"}', '2026-12-21 12:18:11.809744+00'),
	('01a29889-b7b9-76e8-b01f-38af7e8f1222', 'order.shipped', '{"status": "SHIPPED", "orderNumber": "ORD-I4RZXCLXSX"}', '2026-12-21 12:18:11.999066+00'),
	('01a29889-b812-7331-b3a7-e6dbd1f032c2', 'order.delivered', '{"status": "DELIVERED", "orderNumber": "ORD-I4RZXCLXSX"}', '2026-12-21 12:18:12.088743+00'),
	('01a29889-b921-7755-aca8-9a982fc4c61d', 'stock.changed', '{"sku": "TEE-S", "stock": 10}', '2026-12-21 12:18:12.335579+00'),
	('01a29889-b921-7755-aca8-9fee091e9571', 'stock.changed', '{"sku": "TEE-M", "stock": 16}', '2026-12-21 12:18:12.335579+00'),
	('01a29889-b925-765e-a348-7122c90405be', 'order.placed', '{"status": "PENDING", "orderNumber": "ORD-Y7RIRIENH5"}', '2026-12-21 12:18:12.335579+00'),
	('01a29889-b977-7048-83e9-b54fa6283c33', 'order.paid', '{"status": "CONFIRMED", "orderNumber": "ORD-Y7RIRIENH5"}', '2026-12-21 12:18:12.439518+00'),
	('01a29889-ba2e-72e3-9d75-55ef70d6dbfc', 'stock.changed', '{"sku": "TEE-M", "stock": 17}', '2026-12-21 12:18:12.599989+00'),
	('01a29889-ba37-755a-bdd0-bbe4dc6bbef1', 'order.refunded', '{"status": "CONFIRMED", "orderNumber": "ORD-Y7RIRIENH5"}', '2026-12-21 12:18:12.599989+00'),
	('01a29889-bb6c-7526-b30a-08c0b5d987ad', 'stock.changed', '{"sku": "TEE-S", "stock": 8}', '2026-12-21 12:18:12.938426+00'),
	('01a29889-bb6c-7526-b30a-0d349eb9ca2b', 'stock.changed', '{"sku": "TEE-M", "stock": 16}', '2026-12-21 12:18:12.938426+00'),
	('01a29889-bb73-748b-9aec-9d607b78e32f', 'order.placed', '{"status": "PENDING", "orderNumber": "ORD-MK2AA7FY8C"}', '2026-12-21 12:18:12.938426+00'),
	('01a29889-bbc1-7534-ad42-7fd6367b2a2f', 'order.paid', '{"status": "CONFIRMED", "orderNumber": "ORD-MK2AA7FY8C"}', '2026-12-21 12:18:13.026273+00');
INSERT INTO public.exchange_rates VALUES
	('JPY', '150');
INSERT INTO public.idempotency_keys VALUES
	('01a29889-ad0d-7078-bc3c-b0ea603c68ff', 'first-order', 'guuxyGsIw3Jlcd3PjkeCmEzeFuWfFx77a5RCkeGqmsA', '01a29889-b003-74e6-9d8d-96342bebc827', '{"ok":true,"value":{"id":"01a29889-b02d-7194-b8d3-5a5360f8a654","number":"ORD-L4GS6DI1GM","customerId":"01a29889-ad0d-7078-bc3c-b0ea603c68ff","email":"customer@example.com","locale":"en","status":"PENDING","lines":[{"variantId":"01a29889-a7f2-71b9-b158-94da8d6385d0","sku":"TEE-S","name":"Café tee","options":[{"name":"Size","value":"S"}],"quantity":2,"unitPrice":{"minor":{"$bigint":"1990"},"currency":"USD"},"total":{"minor":{"$bigint":"3980"},"currency":"USD"},"discount":{"minor":{"$bigint":"0"},"currency":"USD"},"tax":{"minor":{"$bigint":"289"},"currency":"USD"},"reserved":true,"shipped":0,"restocked":0},{"variantId":"01a29889-a7f2-71b9-b158-99003d1163c9","sku":"TEE-M","name":"Café tee","options":[{"name":"Size","value":"M"}],"quantity":1,"unitPrice":{"minor":{"$bigint":"1990"},"currency":"USD"},"total":{"minor":{"$bigint":"1990"},"currency":"USD"},"discount":{"minor":{"$bigint":"0"},"currency":"USD"},"tax":{"minor":{"$bigint":"144"},"currency":"USD"},"reserved":true,"shipped":0,"restocked":0}],"shippingAddress":{"name":"Test Customer","street":"1 Main Street","street2":null,"city":"San Francisco","region":"CA","postalCode":"94105","country":"US","phone":null},"shippingMethod":{"code":"post","name":"Post","minDays":null,"maxDays":null},"discountId":null,"discountCode":null,"exchangeRate":"1","taxPercent":"7.25","pricesIncludeTax":false,"subtotal":{"minor":{"$bigint":"5970"},"currency":"USD"},"discount":{"minor":{"$bigint":"0"},"currency":"USD"},"shipping":{"minor":{"$bigint":"450"},"currency":"USD"},"tax":{"minor":{"$bigint":"466"},"currency":"USD"},"total":{"minor":{"$bigint":"6886"},"currency":"USD"},"shipments":[],"history":[{"step":"PLACED","status":"PENDING","at":{"$date":"2026-12-21T12:18:10.092Z"}}],"expiresAt":{"$date":"2026-12-21T13:18:10.092Z"},"createdAt":{"$date":"2026-12-21T12:18:10.092Z"}}}', '2026-12-21 12:18:22.060033+00', '2026-12-21 12:18:10.060033+00');
INSERT INTO public.mikro_orm_migrations VALUES
	(1, '0001-core', '2026-12-21 12:18:04.331707+00'),
	(2, '0002-catalog', '2026-12-21 12:18:04.331707+00'),
	(3, '0003-accounts', '2026-12-21 12:18:04.331707+00'),
	(4, '0004-orders', '2026-12-21 12:18:04.331707+00'),
	(5, '0005-access', '2026-12-21 12:18:04.331707+00'),
	(6, '0006-events', '2026-12-21 12:18:04.331707+00');
INSERT INTO public.orders VALUES
	('01a29889-b02d-7194-b8d3-5a5360f8a654', 'ORD-L4GS6DI1GM', '01a29889-ad0d-7078-bc3c-b0ea603c68ff', 'customer@example.com', 'en', 'PENDING', '[{"sku": "TEE-S", "tax": 289, "name": "Café tee", "total": 3980, "options": [{"name": "Size", "value": "S"}], "shipped": 0, "discount": 0, "quantity": 2, "reserved": true, "restocked": 0, "unitPrice": 1990, "variantId": "01a29889-a7f2-71b9-b158-94da8d6385d0"}, {"sku": "TEE-M", "tax": 144, "name": "Café tee", "total": 1990, "options": [{"name": "Size", "value": "M"}], "shipped": 0, "discount": 0, "quantity": 1, "reserved": true, "restocked": 0, "unitPrice": 1990, "variantId": "01a29889-a7f2-71b9-b158-99003d1163c9"}]', '[]', '[{"at": "2026-12-21T12:18:10.092Z", "step": "PLACED", "status": "PENDING"}]', '{"city": "San Francisco", "name": "Test Customer", "phone": null, "region": "CA", "street": "1 Main Street", "country": "US", "street2": null, "postalCode": "94105"}', '{"code": "post", "name": "Post", "maxDays": null, "minDays": null}', NULL, NULL, 'USD', '1', '7.25', false, 5970, 0, 450, 466, 6886, '2026-12-21 13:18:10.092+00', '2026-12-21 12:18:10.092+00'),
	('01a29889-b2d3-73ac-93f0-d2eeb8ffb884', 'ORD-46VZ8SNHS3', '01a29889-ad0d-7078-bc3c-b0ea603c68ff', 'customer@example.com', 'en', 'PENDING', '[{"sku": "TEE-S", "tax": 289, "name": "Café tee", "total": 3980, "options": [{"name": "Size", "value": "S"}], "shipped": 0, "discount": 0, "quantity": 2, "reserved": true, "restocked": 0, "unitPrice": 1990, "variantId": "01a29889-a7f2-71b9-b158-94da8d6385d0"}, {"sku": "TEE-M", "tax": 144, "name": "Café tee", "total": 1990, "options": [{"name": "Size", "value": "M"}], "shipped": 0, "discount": 0, "quantity": 1, "reserved": true, "restocked": 0, "unitPrice": 1990, "variantId": "01a29889-a7f2-71b9-b158-99003d1163c9"}]', '[]', '[{"at": "2026-12-21T12:18:10.771Z", "step": "PLACED", "status": "PENDING"}]', '{"city": "San Francisco", "name": "Test Customer", "phone": null, "region": "CA", "street": "1 Main Street", "country": "US", "street2": null, "postalCode": "94105"}', '{"code": "post", "name": "Post", "maxDays": null, "minDays": null}', NULL, NULL, 'USD', '1', '7.25', false, 5970, 0, 450, 466, 6886, '2026-12-21 13:18:10.771+00', '2026-12-21 12:18:10.771+00'),
	('01a29889-b4c9-72be-a1a1-569ebd0dd0a4', 'ORD-0E1ODJE84L', '01a29889-ad0d-7078-bc3c-b0ea603c68ff', 'customer@example.com', 'en', 'CANCELLED', '[{"sku": "TEE-S", "tax": 289, "name": "Café tee", "total": 3980, "options": [{"name": "Size", "value": "S"}], "shipped": 0, "discount": 0, "quantity": 2, "reserved": true, "restocked": 2, "unitPrice": 1990, "variantId": "01a29889-a7f2-71b9-b158-94da8d6385d0"}, {"sku": "TEE-M", "tax": 144, "name": "Café tee", "total": 1990, "options": [{"name": "Size", "value": "M"}], "shipped": 0, "discount": 0, "quantity": 1, "reserved": true, "restocked": 1, "unitPrice": 1990, "variantId": "01a29889-a7f2-71b9-b158-99003d1163c9"}]', '[]', '[{"at": "2026-12-21T12:18:11.273Z", "step": "PLACED", "status": "PENDING"}, {"at": "2026-12-21T12:18:11.438Z", "step": "CANCELLED", "status": "CANCELLED"}]', '{"city": "San Francisco", "name": "Test Customer", "phone": null, "region": "CA", "street": "1 Main Street", "country": "US", "street2": null, "postalCode": "94105"}', '{"code": "post", "name": "Post", "maxDays": null, "minDays": null}', NULL, NULL, 'USD', '1', '7.25', false, 5970, 0, 450, 466, 6886, '2026-12-21 13:18:11.273+00', '2026-12-21 12:18:11.273+00'),
	('01a29889-b68d-7071-8899-75196a215eae', 'ORD-I4RZXCLXSX', '01a29889-ad0d-7078-bc3c-b0ea603c68ff', 'customer@example.com', 'en', 'DELIVERED', '[{"sku": "TEE-S", "tax": 260, "name": "Café tee", "total": 3980, "options": [{"name": "Size", "value": "S"}], "shipped": 2, "discount": 398, "quantity": 2, "reserved": true, "restocked": 0, "unitPrice": 1990, "variantId": "01a29889-a7f2-71b9-b158-94da8d6385d0"}, {"sku": "TEE-M", "tax": 130, "name": "Café tee", "total": 1990, "options": [{"name": "Size", "value": "M"}], "shipped": 1, "discount": 199, "quantity": 1, "reserved": true, "restocked": 0, "unitPrice": 1990, "variantId": "01a29889-a7f2-71b9-b158-99003d1163c9"}]', '[{"id": "01a29889-b7b2-75d1-9656-3d0c03fb5048", "lines": [{"sku": "TEE-S", "quantity": 2}, {"sku": "TEE-M", "quantity": 1}], "carrier": "Post", "createdAt": "2026-12-21T12:18:12.018Z", "trackingNumber": "1"}]', '[{"at": "2026-12-21T12:18:11.725Z", "step": "PLACED", "status": "PENDING"}, {"at": "2026-12-21T12:18:11.866Z", "step": "PAID", "status": "CONFIRMED"}, {"at": "2026-12-21T12:18:12.020Z", "step": "SHIPPED", "status": "SHIPPED"}, {"at": "2026-12-21T12:18:12.099Z", "step": "DELIVERED", "status": "DELIVERED"}]', '{"city": "San Francisco", "name": "Test Customer", "phone": null, "region": "CA", "street": "1 Main Street", "country": "US", "street2": null, "postalCode": "94105"}', '{"code": "post", "name": "Post", "maxDays": null, "minDays": null}', '01a29889-ac9a-73ed-97df-0e18d8338db4', 'TENTH', 'USD', '1', '7.25', false, 5970, 597, 450, 423, 6246, '2026-12-21 13:18:11.725+00', '2026-12-21 12:18:11.725+00'),
	('01a29889-b90a-7076-b372-5d0a6821a7a6', 'ORD-Y7RIRIENH5', '01a29889-ad0d-7078-bc3c-b0ea603c68ff', 'customer@example.com', 'en', 'CONFIRMED', '[{"sku": "TEE-S", "tax": 289, "name": "Café tee", "total": 3980, "options": [{"name": "Size", "value": "S"}], "shipped": 0, "discount": 0, "quantity": 2, "reserved": true, "restocked": 0, "unitPrice": 1990, "variantId": "01a29889-a7f2-71b9-b158-94da8d6385d0"}, {"sku": "TEE-M", "tax": 144, "name": "Café tee", "total": 1990, "options": [{"name": "Size", "value": "M"}], "shipped": 0, "discount": 0, "quantity": 1, "reserved": true, "restocked": 1, "unitPrice": 1990, "variantId": "01a29889-a7f2-71b9-b158-99003d1163c9"}]', '[]', '[{"at": "2026-12-21T12:18:12.362Z", "step": "PLACED", "status": "PENDING"}, {"at": "2026-12-21T12:18:12.452Z", "step": "PAID", "status": "CONFIRMED"}, {"at": "2026-12-21T12:18:12.646Z", "step": "REFUNDED", "status": "CONFIRMED"}]', '{"city": "San Francisco", "name": "Test Customer", "phone": null, "region": "CA", "street": "1 Main Street", "country": "US", "street2": null, "postalCode": "94105"}', '{"code": "post", "name": "Post", "maxDays": null, "minDays": null}', NULL, NULL, 'USD', '1', '7.25', false, 5970, 0, 450, 466, 6886, '2026-12-21 13:18:12.362+00', '2026-12-21 12:18:12.362+00'),
	('01a29889-bb64-7750-a796-02078aa74484', 'ORD-MK2AA7FY8C', '01a29889-ba60-72bf-a84b-1e9b1a4ac9b0', 'guest@example.com', 'en', 'CONFIRMED', '[{"sku": "TEE-S", "tax": 433, "name": "Café tee", "total": 5970, "options": [{"name": "Size", "value": "S"}], "shipped": 0, "discount": 0, "quantity": 2, "reserved": true, "restocked": 0, "unitPrice": 2985, "variantId": "01a29889-a7f2-71b9-b158-94da8d6385d0"}, {"sku": "TEE-M", "tax": 216, "name": "Café tee", "total": 2985, "options": [{"name": "Size", "value": "M"}], "shipped": 0, "discount": 0, "quantity": 1, "reserved": true, "restocked": 0, "unitPrice": 2985, "variantId": "01a29889-a7f2-71b9-b158-99003d1163c9"}]', '[]', '[{"at": "2026-12-21T12:18:12.964Z", "step": "PLACED", "status": "PENDING"}, {"at": "2026-12-21T12:18:13.041Z", "step": "PAID", "status": "CONFIRMED"}]', '{"city": "San Francisco", "name": "Test Customer", "phone": null, "region": "CA", "street": "1 Main Street", "country": "US", "street2": null, "postalCode": "94105"}', '{"code": "post", "name": "Post", "maxDays": null, "minDays": null}', NULL, NULL, 'JPY', '150', '7.25', false, 8955, 0, 675, 698, 10328, '2026-12-21 13:18:12.964+00', '2026-12-21 12:18:12.964+00');
INSERT INTO public.payments VALUES
	('01a29889-b356-7439-8914-df97ad77368d', '01a29889-b2d3-73ac-93f0-d2eeb8ffb884', 'ORD-46VZ8SNHS3', 'PENDING', 'USD', 6886, 0, 'sandbox', '{"kind": "card", "token": "tok_pending"}', 'sandbox_charge_01a29889-b356-7439-8914-df97ad77368d', NULL, NULL, false, '[]', '2026-12-21 12:18:10.963+00'),
	('01a29889-b6ce-716f-bb52-7b62ca198be6', '01a29889-b68d-7071-8899-75196a215eae', 'ORD-I4RZXCLXSX', 'SUCCEEDED', 'USD', 6246, 0, 'sandbox', '{"kind": "card", "token": "tok_visa"}', 'sandbox_charge_01a29889-b6ce-716f-bb52-7b62ca198be6', NULL, NULL, true, '[]', '2026-12-21 12:18:11.804+00'),
	('01a29889-b93e-75a9-95a2-7c55d69ed6e2', '01a29889-b90a-7076-b372-5d0a6821a7a6', 'ORD-Y7RIRIENH5', 'SUCCEEDED', 'USD', 6886, 500, 'sandbox', '{"kind": "card", "token": "tok_visa"}', 'sandbox_charge_01a29889-b93e-75a9-95a2-7c55d69ed6e2', NULL, NULL, true, '[{"id": "01a29889-b9ba-717f-8e72-5f664dd14251", "note": null, "amount": 500, "status": "SUCCEEDED", "restock": [{"sku": "TEE-M", "quantity": 1}], "createdAt": "2026-12-21T12:18:12.548Z", "reference": "sandbox_refund_01a29889-b9ba-717f-8e72-5f664dd14251", "failureReason": null}]', '2026-12-21 12:18:12.421+00'),
	('01a29889-bb8e-7223-98d7-5ef1a1decf62', '01a29889-bb64-7750-a796-02078aa74484', 'ORD-MK2AA7FY8C', 'SUCCEEDED', 'JPY', 10328, 0, 'sandbox', '{"kind": "card", "token": "tok_visa"}', 'sandbox_charge_01a29889-bb8e-7223-98d7-5ef1a1decf62', NULL, NULL, true, '[]', '2026-12-21 12:18:13.017+00');
INSERT INTO public.products VALUES
	('01a29889-a7f2-71b9-b158-91ec0e67ca86', 'cafe-tee', 'Café tee', '', NULL, 'ACTIVE', NULL, NULL, '["cotton"]', '[]', 1, 'cafe tee', 1990, '''cafe'':1A ''cotton'':1B ''m'':1B ''s'':1B ''tee'':1A ''teem'':1B ''tees'':1B');
INSERT INTO public.refresh_tokens VALUES
	('68c3ddc0377813b1e5cb43ff4c72115e66e15dc5c836adbacfa3f694e919f903', '01a29889-a35b-72de-886c-42944b660010', NULL),
	('c5137148814dee1759ab64a9a7ef3c581c0b350977b17029a08fa7c40643f3ea', '01a29889-ae7b-7355-8a37-a86391f82144', NULL),
	('46d2df87b33d310adcda9cc371c04ec04dc918ccf52e97f6feeeff7aa1c29953', '01a29889-ba60-72bf-a84b-1ba4df429fe5', NULL);
INSERT INTO public.search_words VALUES
	(1, 'cafe'),
	(2, 'tee'),
	(3, 'tees'),
	(4, 'teem'),
	(5, 'cotton');
INSERT INTO public.shipping_methods VALUES
	('post', 'Post', '[]', 'USD', 450, NULL, NULL, NULL, NULL);
INSERT INTO public.sign_ins VALUES
	('01a29889-a35b-72de-886c-42944b660010', '01a29889-9d43-70c0-bd62-31b92a144c9e', NULL, '127.0.0.1', '2026-12-21 12:18:06.811+00', '2026-12-21 12:18:06.811+00', '2027-01-20 12:18:06.811+00'),
	('01a29889-ae7b-7355-8a37-a86391f82144', '01a29889-ad0d-7078-bc3c-b0ea603c68ff', NULL, '127.0.0.1', '2026-12-21 12:18:09.659+00', '2026-12-21 12:18:09.659+00', '2027-01-20 12:18:09.659+00'),
	('01a29889-ba60-72bf-a84b-1ba4df429fe5', NULL, '01a29889-ba60-72bf-a84b-1e9b1a4ac9b0', '127.0.0.1', '2026-12-21 12:18:12.704+00', '2026-12-21 12:18:12.704+00', '2027-01-20 12:18:12.704+00');
INSERT INTO public.stock_movements VALUES
	('01a29889-a88f-72a4-8395-52142251e137', '01a29889-a7f2-71b9-b158-94da8d6385d0', 20, 'CREATED', NULL, '2026-12-21 12:18:07.925401+00'),
	('01a29889-a88f-72a4-8395-5611a4b21b7b', '01a29889-a7f2-71b9-b158-99003d1163c9', 20, 'CREATED', NULL, '2026-12-21 12:18:07.925401+00'),
	('01a29889-a8e7-7645-b0e4-39a7f919bd79', '01a29889-a7f2-71b9-b158-94da8d6385d0', -2, 'ADJUSTED', NULL, '2026-12-21 12:18:08.220813+00'),
	('01a29889-b08c-73d9-b32a-215dc7f59d48', '01a29889-a7f2-71b9-b158-94da8d6385d0', -2, 'RESERVED', '01a29889-b02d-7194-b8d3-5a5360f8a654', '2026-12-21 12:18:10.060033+00'),
	('01a29889-b08d-7377-83d8-0f9b1d3a82fd', '01a29889-a7f2-71b9-b158-99003d1163c9', -1, 'RESERVED', '01a29889-b02d-7194-b8d3-5a5360f8a654', '2026-12-21 12:18:10.060033+00'),
	('01a29889-b2f1-730d-89ff-6c2cd99e41ce', '01a29889-a7f2-71b9-b158-94da8d6385d0', -2, 'RESERVED', '01a29889-b2d3-73ac-93f0-d2eeb8ffb884', '2026-12-21 12:18:10.736951+00'),
	('01a29889-b2f1-730d-89ff-71b38fc7314f', '01a29889-a7f2-71b9-b158-99003d1163c9', -1, 'RESERVED', '01a29889-b2d3-73ac-93f0-d2eeb8ffb884', '2026-12-21 12:18:10.736951+00'),
	('01a29889-b4d2-734f-9288-f6a53e1e090b', '01a29889-a7f2-71b9-b158-94da8d6385d0', -2, 'RESERVED', '01a29889-b4c9-72be-a1a1-569ebd0dd0a4', '2026-12-21 12:18:11.261878+00'),
	('01a29889-b4d2-734f-9288-f87b6e788ac9', '01a29889-a7f2-71b9-b158-99003d1163c9', -1, 'RESERVED', '01a29889-b4c9-72be-a1a1-569ebd0dd0a4', '2026-12-21 12:18:11.261878+00'),
	('01a29889-b5a2-7199-99e0-304f915c93e1', '01a29889-a7f2-71b9-b158-94da8d6385d0', 2, 'RELEASED', '01a29889-b4c9-72be-a1a1-569ebd0dd0a4', '2026-12-21 12:18:11.424687+00'),
	('01a29889-b5a2-7199-99e0-35656cf925d5', '01a29889-a7f2-71b9-b158-99003d1163c9', 1, 'RELEASED', '01a29889-b4c9-72be-a1a1-569ebd0dd0a4', '2026-12-21 12:18:11.424687+00'),
	('01a29889-b698-7321-ac48-3ac5627de9c8', '01a29889-a7f2-71b9-b158-94da8d6385d0', -2, 'RESERVED', '01a29889-b68d-7071-8899-75196a215eae', '2026-12-21 12:18:11.707932+00'),
	('01a29889-b698-7321-ac48-3ef3e25f94cc', '01a29889-a7f2-71b9-b158-99003d1163c9', -1, 'RESERVED', '01a29889-b68d-7071-8899-75196a215eae', '2026-12-21 12:18:11.707932+00'),
	('01a29889-b918-7175-af5b-651ec418dc9c', '01a29889-a7f2-71b9-b158-94da8d6385d0', -2, 'RESERVED', '01a29889-b90a-7076-b372-5d0a6821a7a6', '2026-12-21 12:18:12.335579+00'),
	('01a29889-b918-7175-af5b-697fc1d316ca', '01a29889-a7f2-71b9-b158-99003d1163c9', -1, 'RESERVED', '01a29889-b90a-7076-b372-5d0a6821a7a6', '2026-12-21 12:18:12.335579+00'),
	('01a29889-ba2b-7058-be18-de2a8016b30e', '01a29889-a7f2-71b9-b158-99003d1163c9', 1, 'RESTOCKED', '01a29889-b90a-7076-b372-5d0a6821a7a6', '2026-12-21 12:18:12.599989+00'),
	('01a29889-bb6a-74ac-b186-6275bca0cb7e', '01a29889-a7f2-71b9-b158-94da8d6385d0', -2, 'RESERVED', '01a29889-bb64-7750-a796-02078aa74484', '2026-12-21 12:18:12.938426+00'),
	('01a29889-bb6a-74ac-b186-655096e4ff6e', '01a29889-a7f2-71b9-b158-99003d1163c9', -1, 'RESERVED', '01a29889-bb64-7750-a796-02078aa74484', '2026-12-21 12:18:12.938426+00');
INSERT INTO public.tax_rates VALUES
	('01a29889-a959-7353-809a-f577bf62a9aa', 'US', 'CA', '7.25', true);
INSERT INTO public.users VALUES
	('01a29889-9d43-70c0-bd62-31b92a144c9e', 'admin@example.com', false, '$argon2id$v=19$m=19456,t=2,p=1$C5ZI4jy3AWAL6LGk8YEREg$bOFldmXtFddewfuETCqbxxoz7De0T24goLTeDUWDK0U', 'Admin', NULL, 'en', 'ADMIN', true, '[]', '2026-12-21 12:18:05.251+00'),
	('01a29889-ad0d-7078-bc3c-b0ea603c68ff', 'customer@example.com', false, '$argon2id$v=19$m=19456,t=2,p=1$xJUHKxthmMJyUqJT4ccEVg$FVnycu4sO+XkvlXl1M83rygnfKQwaztG6beVS7KD0rw', 'Test Customer', NULL, 'en', 'CUSTOMER', true, '[{"city": "San Francisco", "name": "Test Customer", "phone": null, "region": "CA", "street": "1 Main Street", "country": "US", "street2": null, "postalCode": "94105"}]', '2026-12-21 12:18:09.293+00');
INSERT INTO public.variants VALUES
	('01a29889-a7f2-71b9-b158-94da8d6385d0', '01a29889-a7f2-71b9-b158-91ec0e67ca86', 0, 'TEE-S', '[{"name": "Size", "value": "S"}]', 'USD', 1990, NULL, '{}', 8, 'DENY', NULL, NULL, false),
	('01a29889-a7f2-71b9-b158-99003d1163c9', '01a29889-a7f2-71b9-b158-91ec0e67ca86', 1, 'TEE-M', '[{"name": "Size", "value": "M"}]', 'USD', 1990, NULL, '{}', 16, 'DENY', NULL, NULL, false);
INSERT INTO public.webhook_deliveries VALUES
	('01a29889-b73e-7144-997c-7a50bb62c33b', '01a29889-a527-7627-9623-cce774e75c6e', '01a29889-b73e-7144-997c-7ae18fab2874', 'PENDING', '[]', '2026-12-21 12:18:11.809744+00'),
	('01a29889-b977-7048-83e9-b50897443eb8', '01a29889-a527-7627-9623-cce774e75c6e', '01a29889-b977-7048-83e9-b54fa6283c33', 'PENDING', '[]', '2026-12-21 12:18:12.439518+00'),
	('01a29889-bbc1-7534-ad42-7f2bd1e324ba', '01a29889-a527-7627-9623-cce774e75c6e', '01a29889-bbc1-7534-ad42-7fd6367b2a2f', 'PENDING', '[]', '2026-12-21 12:18:13.026273+00');
INSERT INTO public.webhooks VALUES
	('01a29889-a527-7627-9623-cce774e75c6e', 'http://127.0.0.1:4100/events', '["order.paid"]', 'whsec_2vfG88QR679WQjbbT8dSoRj8+qAIXIrCI8jGBV2Hl4A=', '2026-12-21 12:18:07.271+00');
SELECT pg_catalog.setval('graphile_worker.job_queues_id_seq', 1, false);
SELECT pg_catalog.setval('graphile_worker.jobs_id_seq1', 15, true);
SELECT pg_catalog.setval('graphile_worker.tasks_id_seq', 15, true);
SELECT pg_catalog.setval('public.mikro_orm_migrations_id_seq', 6, true);
SELECT pg_catalog.setval('public.search_words_id_seq', 5, true);
ALTER TABLE ONLY graphile_worker._private_job_queues
    ADD CONSTRAINT job_queues_pkey1 PRIMARY KEY (id);
ALTER TABLE ONLY graphile_worker._private_job_queues
    ADD CONSTRAINT job_queues_queue_name_key UNIQUE (queue_name);
ALTER TABLE ONLY graphile_worker._private_jobs
    ADD CONSTRAINT jobs_key_key1 UNIQUE (key);
ALTER TABLE ONLY graphile_worker._private_jobs
    ADD CONSTRAINT jobs_pkey1 PRIMARY KEY (id);
ALTER TABLE ONLY graphile_worker._private_known_crontabs
    ADD CONSTRAINT known_crontabs_pkey PRIMARY KEY (identifier);
ALTER TABLE ONLY graphile_worker.migrations
    ADD CONSTRAINT migrations_pkey PRIMARY KEY (id);
ALTER TABLE ONLY graphile_worker._private_tasks
    ADD CONSTRAINT tasks_identifier_key UNIQUE (identifier);
ALTER TABLE ONLY graphile_worker._private_tasks
    ADD CONSTRAINT tasks_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_secret_hash_unique UNIQUE (secret_hash);
ALTER TABLE ONLY public.audit_entries
    ADD CONSTRAINT audit_entries_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.carts
    ADD CONSTRAINT carts_pkey PRIMARY KEY (customer_id);
ALTER TABLE ONLY public.discounts
    ADD CONSTRAINT discounts_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.events
    ADD CONSTRAINT events_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.exchange_rates
    ADD CONSTRAINT exchange_rates_pkey PRIMARY KEY (currency);
ALTER TABLE ONLY public.gateway_events
    ADD CONSTRAINT gateway_events_pkey PRIMARY KEY (source, id);
ALTER TABLE ONLY public.idempotency_keys
    ADD CONSTRAINT idempotency_keys_pkey PRIMARY KEY (caller_id, key);
ALTER TABLE ONLY public.mail_tokens
    ADD CONSTRAINT mail_tokens_pkey PRIMARY KEY (hash);
ALTER TABLE ONLY public.mikro_orm_migrations
    ADD CONSTRAINT mikro_orm_migrations_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.orders
    ADD CONSTRAINT orders_number_unique UNIQUE (number);
ALTER TABLE ONLY public.orders
    ADD CONSTRAINT orders_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.payments
    ADD CONSTRAINT payments_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.products
    ADD CONSTRAINT products_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.products
    ADD CONSTRAINT products_slug_unique UNIQUE (slug);
ALTER TABLE ONLY public.refresh_tokens
    ADD CONSTRAINT refresh_tokens_pkey PRIMARY KEY (hash);
ALTER TABLE ONLY public.search_words
    ADD CONSTRAINT search_words_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.shipping_methods
    ADD CONSTRAINT shipping_methods_pkey PRIMARY KEY (code);
ALTER TABLE ONLY public.shop_facts
    ADD CONSTRAINT shop_facts_pkey PRIMARY KEY (name);
ALTER TABLE ONLY public.sign_ins
    ADD CONSTRAINT sign_ins_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.stock_movements
    ADD CONSTRAINT stock_movements_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.tax_rates
    ADD CONSTRAINT tax_rates_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_email UNIQUE (email);
ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.variants
    ADD CONSTRAINT variants_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.webhook_deliveries
    ADD CONSTRAINT webhook_deliveries_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.webhooks
    ADD CONSTRAINT webhooks_pkey PRIMARY KEY (id);
CREATE INDEX jobs_main_index ON graphile_worker._private_jobs USING btree (priority, run_at) INCLUDE (id, task_id, job_queue_id) WHERE (is_available = true);
CREATE INDEX jobs_no_queue_index ON graphile_worker._private_jobs USING btree (priority, run_at) INCLUDE (id, task_id) WHERE ((is_available = true) AND (job_queue_id IS NULL));
CREATE INDEX audit_entries_action_id_index ON public.audit_entries USING btree (action, id);
CREATE INDEX audit_entries_actor_id_id_index ON public.audit_entries USING btree (actor_id, id);
CREATE INDEX audit_entries_created_at_index ON public.audit_entries USING btree (created_at);
CREATE INDEX audit_entries_subject_id_index ON public.audit_entries USING btree (subject, id);
CREATE UNIQUE INDEX discounts_code ON public.discounts USING btree (lower(code));
CREATE INDEX idempotency_keys_created_at_index ON public.idempotency_keys USING btree (created_at);
CREATE INDEX mail_tokens_user ON public.mail_tokens USING btree (user_id);
CREATE INDEX orders_created_at_index ON public.orders USING btree (created_at);
CREATE INDEX orders_customer_id_id_index ON public.orders USING btree (customer_id, id);
CREATE INDEX orders_discount_uses ON public.orders USING btree (discount_id) WHERE (discount_id IS NOT NULL);
CREATE INDEX orders_email_index ON public.orders USING btree (email);
CREATE INDEX orders_status_id_index ON public.orders USING btree (status, id);
CREATE UNIQUE INDEX payments_one_pays ON public.payments USING btree (order_id) WHERE pays_order;
CREATE INDEX payments_order_id_index ON public.payments USING btree (order_id);
CREATE INDEX payments_reference_index ON public.payments USING btree (reference);
CREATE INDEX products_by_category ON public.products USING btree (lower(category), id) WHERE (category IS NOT NULL);
CREATE INDEX products_by_name ON public.products USING btree (sort_name, id);
CREATE INDEX products_by_price ON public.products USING btree (lowest_price, id);
CREATE INDEX products_by_tag ON public.products USING gin (((lower((tags)::text))::jsonb) jsonb_path_ops) WITH (gin_pending_list_limit='128');
CREATE INDEX products_by_vendor ON public.products USING btree (lower(vendor), id) WHERE (vendor IS NOT NULL);
CREATE INDEX products_search ON public.products USING gin (search) WITH (gin_pending_list_limit='128');
CREATE INDEX refresh_tokens_sign_in ON public.refresh_tokens USING btree (sign_in_id);
CREATE INDEX refresh_tokens_spent ON public.refresh_tokens USING btree (spent_at);
CREATE INDEX search_words_trigrams ON public.search_words USING gin (word public.gin_trgm_ops) WITH (gin_pending_list_limit='128');
CREATE INDEX search_words_word_index ON public.search_words USING btree (word);
CREATE INDEX sign_ins_expiry ON public.sign_ins USING btree (expires_at);
CREATE INDEX sign_ins_user ON public.sign_ins USING btree (user_id);
CREATE INDEX stock_movements_by_variant ON public.stock_movements USING btree (variant_id, id);
CREATE UNIQUE INDEX tax_rates_place ON public.tax_rates USING btree (country, lower(region)) NULLS NOT DISTINCT;
CREATE INDEX users_role ON public.users USING btree (role);
CREATE INDEX variants_product_id_index ON public.variants USING btree (product_id);
CREATE UNIQUE INDEX variants_sku ON public.variants USING btree (sku) WHERE (NOT removed);
CREATE INDEX webhook_deliveries_event_id_index ON public.webhook_deliveries USING btree (event_id);
CREATE INDEX webhook_deliveries_webhook_id_id_index ON public.webhook_deliveries USING btree (webhook_id, id);
ALTER TABLE ONLY public.mail_tokens
    ADD CONSTRAINT mail_tokens_user_id_foreign FOREIGN KEY (user_id) REFERENCES public.users(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public.orders
    ADD CONSTRAINT orders_discount_id_foreign FOREIGN KEY (discount_id) REFERENCES public.discounts(id) ON UPDATE CASCADE ON DELETE RESTRICT;
ALTER TABLE ONLY public.payments
    ADD CONSTRAINT payments_order_id_foreign FOREIGN KEY (order_id) REFERENCES public.orders(id) ON UPDATE CASCADE;
ALTER TABLE ONLY public.refresh_tokens
    ADD CONSTRAINT refresh_tokens_sign_in_id_foreign FOREIGN KEY (sign_in_id) REFERENCES public.sign_ins(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public.sign_ins
    ADD CONSTRAINT sign_ins_user_id_foreign FOREIGN KEY (user_id) REFERENCES public.users(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public.stock_movements
    ADD CONSTRAINT stock_movements_variant_id_foreign FOREIGN KEY (variant_id) REFERENCES public.variants(id) ON UPDATE CASCADE;
ALTER TABLE ONLY public.variants
    ADD CONSTRAINT variants_product_id_foreign FOREIGN KEY (product_id) REFERENCES public.products(id) ON UPDATE CASCADE;
ALTER TABLE ONLY public.webhook_deliveries
    ADD CONSTRAINT webhook_deliveries_event_id_foreign FOREIGN KEY (event_id) REFERENCES public.events(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE graphile_worker._private_job_queues ENABLE ROW LEVEL SECURITY;
ALTER TABLE graphile_worker._private_jobs ENABLE ROW LEVEL SECURITY;
ALTER TABLE graphile_worker._private_known_crontabs ENABLE ROW LEVEL SECURITY;
ALTER TABLE graphile_worker._private_tasks ENABLE ROW LEVEL SECURITY;
