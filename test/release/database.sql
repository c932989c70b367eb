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
CREATE TABLE public.import_keys (
    key_hash text NOT NULL,
    product_id uuid NOT NULL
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
	(1, NULL, 1, '{"input":{"userId":"01a29960-68ff-7071-a215-62cb60c456a1"},"requestId":"01a29960-68f9-7793-8b20-b945976dc00d"}', 0, '2026-12-21 16:12:42.126671+00', 0, 12, NULL, '2026-12-21 16:12:42.126671+00', '2026-12-21 16:12:42.126671+00', NULL, NULL, NULL, 0, NULL, DEFAULT),
	(2, NULL, 2, '{"input":{"orderNumber":"ORD-GHCENB88WH"},"requestId":"01a29960-693c-70a4-8a02-f8228277efd1"}', 0, '2026-12-21 17:12:42.182+00', 0, 25, NULL, '2026-12-21 16:12:42.177264+00', '2026-12-21 16:12:42.177264+00', 'expire:01a29960-6946-776f-ae2d-9307330dc635', NULL, NULL, 0, NULL, DEFAULT),
	(3, NULL, 2, '{"input":{"orderNumber":"ORD-NRFHZ967CW"},"requestId":"01a29960-6963-7355-8840-163e99f37d60"}', 0, '2026-12-21 17:12:42.215+00', 0, 25, NULL, '2026-12-21 16:12:42.212857+00', '2026-12-21 16:12:42.212857+00', 'expire:01a29960-6967-743b-8420-5835d96c7fdf', NULL, NULL, 0, NULL, DEFAULT),
	(4, NULL, 4, '{"input":{"paymentId":"01a29960-6974-7120-9fd2-4487d55a4eee"},"requestId":"01a29960-6970-746f-88ce-82b118e7b1ea"}', 0, '2026-12-21 16:12:54.235+00', 0, 25, NULL, '2026-12-21 16:12:42.230464+00', '2026-12-21 16:12:42.230464+00', 'charge:01a29960-6974-7120-9fd2-4487d55a4eee', NULL, NULL, 0, NULL, DEFAULT),
	(8, NULL, 8, '{"input" : {"deliveryId" : "01a29960-69ea-743a-b05a-e4c0c545ab23", "attemptsMade" : 0}, "requestId" : "01a29960-69dd-71e8-b2f6-29b7eacaf44a"}', 10, '2026-12-21 16:12:42.342686+00', 0, 25, NULL, '2026-12-21 16:12:42.342686+00', '2026-12-21 16:12:42.342686+00', NULL, NULL, NULL, 0, NULL, DEFAULT),
	(9, NULL, 9, '{"input":{"orderNumber":"ORD-YEQ9TF90KC"},"requestId":"01a29960-69dd-71e8-b2f6-29b7eacaf44a"}', 0, '2026-12-21 16:12:42.342686+00', 0, 12, NULL, '2026-12-21 16:12:42.342686+00', '2026-12-21 16:12:42.342686+00', NULL, NULL, NULL, 0, NULL, DEFAULT),
	(10, NULL, 10, '{"input":{"orderNumber":"ORD-YEQ9TF90KC","shipmentId":"01a29960-69fa-7226-901a-6d79bca99512"},"requestId":"01a29960-69ef-72ff-ba6c-19b38fa75a3c"}', 0, '2026-12-21 16:12:42.359399+00', 0, 12, NULL, '2026-12-21 16:12:42.359399+00', '2026-12-21 16:12:42.359399+00', NULL, NULL, NULL, 0, NULL, DEFAULT),
	(13, NULL, 8, '{"input" : {"deliveryId" : "01a29960-6a44-75c4-a7be-e439a553fbf6", "attemptsMade" : 0}, "requestId" : "01a29960-6a3b-7393-bcd2-55d6dc563784"}', 10, '2026-12-21 16:12:42.434004+00', 0, 25, NULL, '2026-12-21 16:12:42.434004+00', '2026-12-21 16:12:42.434004+00', NULL, NULL, NULL, 0, NULL, DEFAULT),
	(14, NULL, 9, '{"input":{"orderNumber":"ORD-FW579UB1T9"},"requestId":"01a29960-6a3b-7393-bcd2-55d6dc563784"}', 0, '2026-12-21 16:12:42.434004+00', 0, 12, NULL, '2026-12-21 16:12:42.434004+00', '2026-12-21 16:12:42.434004+00', NULL, NULL, NULL, 0, NULL, DEFAULT),
	(18, NULL, 8, '{"input" : {"deliveryId" : "01a29960-6aa3-7456-823a-1c15893a189f", "attemptsMade" : 0}, "requestId" : "01a29960-6a9c-76cf-8bd0-ea4d2dfff455"}', 10, '2026-12-21 16:12:42.528978+00', 0, 25, NULL, '2026-12-21 16:12:42.528978+00', '2026-12-21 16:12:42.528978+00', NULL, NULL, NULL, 0, NULL, DEFAULT),
	(19, NULL, 9, '{"input":{"orderNumber":"ORD-LAUQEZWSYD"},"requestId":"01a29960-6a9c-76cf-8bd0-ea4d2dfff455"}', 0, '2026-12-21 16:12:42.528978+00', 0, 12, NULL, '2026-12-21 16:12:42.528978+00', '2026-12-21 16:12:42.528978+00', NULL, NULL, NULL, 0, NULL, DEFAULT);
INSERT INTO graphile_worker._private_tasks OVERRIDING SYSTEM VALUE VALUES
	(1, 'mailVerification'),
	(2, 'expireOrder'),
	(4, 'settleCharge'),
	(8, 'deliverWebhook'),
	(9, 'mailOrderConfirmation'),
	(10, 'mailShippingNotice'),
	(15, 'settleRefund');
INSERT INTO graphile_worker.migrations VALUES
	(1, '2026-12-21 16:12:41.378299+00', true),
	(2, '2026-12-21 16:12:41.386229+00', false),
	(3, '2026-12-21 16:12:41.390415+00', true),
	(4, '2026-12-21 16:12:41.393116+00', false),
	(5, '2026-12-21 16:12:41.395225+00', false),
	(6, '2026-12-21 16:12:41.397599+00', false),
	(7, '2026-12-21 16:12:41.399381+00', false),
	(8, '2026-12-21 16:12:41.401238+00', false),
	(9, '2026-12-21 16:12:41.403103+00', false),
	(10, '2026-12-21 16:12:41.40434+00', false),
	(11, '2026-12-21 16:12:41.405183+00', true),
	(12, '2026-12-21 16:12:41.418289+00', false),
	(13, '2026-12-21 16:12:41.419903+00', true),
	(14, '2026-12-21 16:12:41.423793+00', true),
	(15, '2026-12-21 16:12:41.42536+00', false),
	(16, '2026-12-21 16:12:41.426375+00', true),
	(17, '2026-12-21 16:12:41.428777+00', false),
	(18, '2026-12-21 16:12:41.430787+00', false),
	(19, '2026-12-21 16:12:41.43257+00', true);
INSERT INTO public.api_keys VALUES
	('01a29960-67be-7017-8b8e-7d2b7b01dcce', 'Warehouse', 'twk_l5W3fB', 'f999b45f85a16fe013de9d8ce842845790d4d32554b06259dd6622c237fa0646', '["CATALOG_READ"]', 6000, '01a29960-66dd-73e7-ba86-4a58e6583922', '2026-12-21 16:12:41.79+00', NULL, NULL);
INSERT INTO public.audit_entries VALUES
	('01a29960-6769-7162-a2d5-e97d307feaca', 'loggedIn', 'anonymous', NULL, '01a29960-66dd-73e7-ba86-4a58e6583922', '[]', '01a29960-6734-769a-ab03-d7fbe9fd5166', '2026-12-21 16:12:41.705+00'),
	('01a29960-679f-75dc-8c03-0889f00c3423', 'createWebhook', 'user', '01a29960-66dd-73e7-ba86-4a58e6583922', '01a29960-679c-7198-9541-c5f4eaf2abd3', '[{"field": "url", "value": null}, {"field": "eventTypes.0", "value": "order.paid"}]', '01a29960-678e-7212-9987-1523ac308cec', '2026-12-21 16:12:41.759+00'),
	('01a29960-67c0-77cf-8a53-8c5e8845b7be', 'createApiKey', 'user', '01a29960-66dd-73e7-ba86-4a58e6583922', '01a29960-67be-7017-8b8e-7d2b7b01dcce', '[{"field": "name", "value": null}, {"field": "scopes.0", "value": "CATALOG_READ"}, {"field": "expiresAt", "value": "null"}, {"field": "operationsPerMinute", "value": "6000"}]', '01a29960-67a8-72da-ac14-8804e0cd0bfb', '2026-12-21 16:12:41.792+00'),
	('01a29960-6885-7790-998b-86c630dae83d', 'createProduct', 'user', '01a29960-66dd-73e7-ba86-4a58e6583922', '01a29960-6803-74c9-b3a4-7f4e29cfeef4', '[{"field": "name", "value": null}, {"field": "slug", "value": "null"}, {"field": "description", "value": "null"}, {"field": "descriptionHtml", "value": "null"}, {"field": "status", "value": "ACTIVE"}, {"field": "vendor", "value": "null"}, {"field": "category", "value": "null"}, {"field": "tags.0", "value": null}, {"field": "variants.0.sku", "value": "TEE-S"}, {"field": "variants.0.options.0.name", "value": null}, {"field": "variants.0.options.0.value", "value": null}, {"field": "variants.0.price", "value": "19.90 USD"}, {"field": "variants.0.free", "value": "false"}, {"field": "variants.0.compareAtPrice", "value": "null"}, {"field": "variants.0.stock", "value": "20"}, {"field": "variants.0.stockPolicy", "value": "DENY"}, {"field": "variants.0.barcode", "value": "null"}, {"field": "variants.0.weightGrams", "value": "null"}, {"field": "variants.1.sku", "value": "TEE-M"}, {"field": "variants.1.options.0.name", "value": null}, {"field": "variants.1.options.0.value", "value": null}, {"field": "variants.1.price", "value": "19.90 USD"}, {"field": "variants.1.free", "value": "false"}, {"field": "variants.1.compareAtPrice", "value": "null"}, {"field": "variants.1.stock", "value": "20"}, {"field": "variants.1.stockPolicy", "value": "DENY"}, {"field": "variants.1.barcode", "value": "null"}, {"field": "variants.1.weightGrams", "value": "null"}]', '01a29960-67cc-7287-a441-a11f2ef71f7e', '2026-12-21 16:12:41.989+00'),
	('01a29960-689a-74b0-b56a-138a40d4916a', 'adjustStock', 'user', '01a29960-66dd-73e7-ba86-4a58e6583922', 'TEE-S', '[{"field": "sku", "value": "TEE-S"}, {"field": "delta", "value": "-2"}, {"field": "idempotencyKey", "value": "null"}]', '01a29960-688d-758e-822b-296019399fd4', '2026-12-21 16:12:42.01+00'),
	('01a29960-68af-7642-ba13-9ae160cdb6a1', 'setTaxRate', 'user', '01a29960-66dd-73e7-ba86-4a58e6583922', '01a29960-68ac-7566-a7f4-6b9ad313bce2', '[{"field": "country", "value": "US"}, {"field": "region", "value": null}, {"field": "percent", "value": "7.25"}, {"field": "appliesToShipping", "value": "true"}]', '01a29960-689f-71df-b40e-b00b68f44876', '2026-12-21 16:12:42.031+00'),
	('01a29960-68c9-744a-99e7-99f947bc7f19', 'setShippingMethod', 'user', '01a29960-66dd-73e7-ba86-4a58e6583922', NULL, '[{"field": "code", "value": "post"}, {"field": "name", "value": null}, {"field": "price", "value": "4.50 USD"}, {"field": "pricePerKg", "value": "null"}, {"field": "freeAbove", "value": "null"}, {"field": "minDays", "value": "null"}, {"field": "maxDays", "value": "null"}]', '01a29960-68b7-75ac-9d46-8da60a1c0d48', '2026-12-21 16:12:42.058+00'),
	('01a29960-68dd-778a-8f18-76e28111a6a4', 'setExchangeRate', 'user', '01a29960-66dd-73e7-ba86-4a58e6583922', NULL, '[{"field": "currency", "value": "JPY"}, {"field": "rate", "value": "150"}]', '01a29960-68d0-72b7-8200-26bb519015bd', '2026-12-21 16:12:42.077+00'),
	('01a29960-68ed-7320-b044-a9276d0196c5', 'createDiscount', 'user', '01a29960-66dd-73e7-ba86-4a58e6583922', '01a29960-68e9-714e-b72a-844159a973ae', '[{"field": "code", "value": "TENTH"}, {"field": "percentOff", "value": "10"}, {"field": "amountOff", "value": "null"}, {"field": "minimumSpend", "value": "null"}, {"field": "startsAt", "value": "null"}, {"field": "endsAt", "value": "null"}, {"field": "usageLimit", "value": "null"}, {"field": "perCustomerLimit", "value": "null"}]', '01a29960-68e3-7369-aa5a-0e2577deca95', '2026-12-21 16:12:42.093+00'),
	('01a29960-6a00-71e3-8f51-8ed81335f1b4', 'shipOrder', 'user', '01a29960-66dd-73e7-ba86-4a58e6583922', 'ORD-YEQ9TF90KC', '[{"field": "orderNumber", "value": "ORD-YEQ9TF90KC"}, {"field": "lines", "value": "null"}, {"field": "carrier", "value": null}, {"field": "trackingNumber", "value": null}, {"field": "idempotencyKey", "value": "null"}]', '01a29960-69ef-72ff-ba6c-19b38fa75a3c', '2026-12-21 16:12:42.369+00'),
	('01a29960-6a0f-7797-aa3e-74c50ef213e1', 'markOrderDelivered', 'user', '01a29960-66dd-73e7-ba86-4a58e6583922', 'ORD-YEQ9TF90KC', '[{"field": "orderNumber", "value": "ORD-YEQ9TF90KC"}]', '01a29960-6a07-747e-ad46-7c59208460ba', '2026-12-21 16:12:42.383+00'),
	('01a29960-6a5b-7180-baee-2fa7a252369c', 'refundPayment', 'user', '01a29960-66dd-73e7-ba86-4a58e6583922', '01a29960-6a3b-7393-bcd2-5b25029de282', '[{"field": "paymentId", "value": "01a29960-6a3b-7393-bcd2-5b25029de282"}, {"field": "amount", "value": "5.00 USD"}, {"field": "restock.0.sku", "value": "TEE-M"}, {"field": "restock.0.quantity", "value": "1"}, {"field": "returned", "value": "false"}, {"field": "note", "value": "null"}, {"field": "idempotencyKey", "value": "null"}]', '01a29960-6a49-717d-95d6-fe7847457a28', '2026-12-21 16:12:42.459+00');
INSERT INTO public.carts VALUES
	('01a29960-6a62-7273-82a6-9a1a069097ea', 'JPY', '[]'),
	('01a29960-68ff-7071-a215-62cb60c456a1', NULL, '[{"id": "01a29960-6aac-7236-80cd-c21cf176afb8", "quantity": 1, "variantId": "01a29960-6803-74c9-b3a4-84a94c9aca90"}]');
INSERT INTO public.discounts VALUES
	('01a29960-68e9-714e-b72a-844159a973ae', 'TENTH', NULL, '10', NULL, NULL, NULL, NULL, NULL, NULL, true);
INSERT INTO public.events VALUES
	('01a29960-686d-77d6-ae39-2ef874785c88', 'product.changed', '{"slug": "cafe-tee", "productId": "01a29960-6803-74c9-b3a4-7f4e29cfeef4"}', '2026-12-21 16:12:41.833972+00'),
	('01a29960-6884-76aa-8c53-5bf9fa852c91', 'stock.changed', '{"sku": "TEE-M", "stock": 20}', '2026-12-21 16:12:41.833972+00'),
	('01a29960-6884-76aa-8c53-5d236cd4bfcc', 'stock.changed', '{"sku": "TEE-S", "stock": 20}', '2026-12-21 16:12:41.833972+00'),
	('01a29960-6899-7335-87ce-008f902aac7b', 'stock.changed', '{"sku": "TEE-S", "stock": 18}', '2026-12-21 16:12:42.005537+00'),
	('01a29960-68dc-751e-84d6-99a0ac154446', 'exchange_rate.changed', '{"currency": "JPY"}', '2026-12-21 16:12:42.073454+00'),
	('01a29960-694c-74ba-a822-080bfcff23ea', 'stock.changed', '{"sku": "TEE-M", "stock": 19}', '2026-12-21 16:12:42.177264+00'),
	('01a29960-694c-74ba-a822-0d101e32751b', 'stock.changed', '{"sku": "TEE-S", "stock": 16}', '2026-12-21 16:12:42.177264+00'),
	('01a29960-694d-72af-ab19-5e7bc427a9dc', 'order.placed', '{"status": "PENDING", "orderNumber": "ORD-GHCENB88WH"}', '2026-12-21 16:12:42.177264+00'),
	('01a29960-6969-7033-b269-606dc0b2aadc', 'stock.changed', '{"sku": "TEE-M", "stock": 18}', '2026-12-21 16:12:42.212857+00'),
	('01a29960-6969-7033-b269-64eb0d55c720', 'stock.changed', '{"sku": "TEE-S", "stock": 14}', '2026-12-21 16:12:42.212857+00'),
	('01a29960-6969-7033-b269-6b20e28ff4ba', 'order.placed', '{"status": "PENDING", "orderNumber": "ORD-NRFHZ967CW"}', '2026-12-21 16:12:42.212857+00'),
	('01a29960-69a5-720d-99f7-5fbfb69afc18', 'stock.changed', '{"sku": "TEE-M", "stock": 17}', '2026-12-21 16:12:42.272875+00'),
	('01a29960-69a5-720d-99f7-62b1b489e532', 'stock.changed', '{"sku": "TEE-S", "stock": 12}', '2026-12-21 16:12:42.272875+00'),
	('01a29960-69a6-71ee-98aa-29383e50c3fe', 'order.placed', '{"status": "PENDING", "orderNumber": "ORD-CYU9RJ4YBC"}', '2026-12-21 16:12:42.272875+00'),
	('01a29960-69b4-7505-869a-67bf0714fdfb', 'stock.changed', '{"sku": "TEE-M", "stock": 18}', '2026-12-21 16:12:42.28746+00'),
	('01a29960-69b4-7505-869a-69d8604a3b46', 'stock.changed', '{"sku": "TEE-S", "stock": 14}', '2026-12-21 16:12:42.28746+00'),
	('01a29960-69b5-7163-9d5e-4dbccf0cdae5', 'order.cancelled', '{"status": "CANCELLED", "orderNumber": "ORD-CYU9RJ4YBC"}', '2026-12-21 16:12:42.28746+00'),
	('01a29960-69d1-7082-8702-d913fa081507', 'stock.changed', '{"sku": "TEE-M", "stock": 17}', '2026-12-21 16:12:42.315194+00'),
	('01a29960-69d1-7082-8702-dd7177c5c259', 'stock.changed', '{"sku": "TEE-S", "stock": 12}', '2026-12-21 16:12:42.315194+00'),
	('01a29960-69d2-77e4-93f3-e967c3c28322', 'order.placed', '{"status": "PENDING", "orderNumber": "ORD-YEQ9TF90KC"}', '2026-12-21 16:12:42.315194+00'),
	('01a29960-69ea-743a-b05a-e401ca59f595', 'order.paid', '{"status": "CONFIRMED", "orderNumber": "ORD-YEQ9TF90KC"}', '2026-12-21 16:12:42.342686+00'),
	('01a29960-69ff-724a-8dc6-1ce6870b9df3', 'order.shipped', '{"status": "SHIPPED", "orderNumber": "ORD-YEQ9TF90KC"}', '2026-12-21 16:12:42.359399+00'),
	('01a29960-6a0e-7420-b37a-987ceebb857b', 'order.delivered', '{"status": "DELIVERED", "orderNumber": "ORD-YEQ9TF90KC"}', '2026-12-21 16:12:42.379073+00'),
	('01a29960-6a30-7654-8f3d-fefa10eec956', 'stock.changed', '{"sku": "TEE-M", "stock": 16}', '2026-12-21 16:12:42.406437+00'),
	('01a29960-6a30-7654-8f3e-00ab3afaa7fb', 'stock.changed', '{"sku": "TEE-S", "stock": 10}', '2026-12-21 16:12:42.406437+00'),
	('01a29960-6a31-7440-9164-9eeb1c45b158', 'order.placed', '{"status": "PENDING", "orderNumber": "ORD-FW579UB1T9"}', '2026-12-21 16:12:42.406437+00'),
	('01a29960-6a44-75c4-a7be-e46226d13e99', 'order.paid', '{"status": "CONFIRMED", "orderNumber": "ORD-FW579UB1T9"}', '2026-12-21 16:12:42.434004+00'),
	('01a29960-6a5a-70ca-802f-27432bc77d94', 'stock.changed', '{"sku": "TEE-M", "stock": 17}', '2026-12-21 16:12:42.453461+00'),
	('01a29960-6a5a-70ca-802f-2a21e6b8e1cf', 'order.refunded', '{"status": "CONFIRMED", "orderNumber": "ORD-FW579UB1T9"}', '2026-12-21 16:12:42.453461+00'),
	('01a29960-6a94-77a3-aafa-9ea1a45be188', 'stock.changed', '{"sku": "TEE-M", "stock": 16}', '2026-12-21 16:12:42.510394+00'),
	('01a29960-6a94-77a3-aafa-a198151a8ca0', 'stock.changed', '{"sku": "TEE-S", "stock": 8}', '2026-12-21 16:12:42.510394+00'),
	('01a29960-6a95-7596-a3a4-207a8dcc2a66', 'order.placed', '{"status": "PENDING", "orderNumber": "ORD-LAUQEZWSYD"}', '2026-12-21 16:12:42.510394+00'),
	('01a29960-6aa3-7456-823a-1c317f824a62', 'order.paid', '{"status": "CONFIRMED", "orderNumber": "ORD-LAUQEZWSYD"}', '2026-12-21 16:12:42.528978+00');
INSERT INTO public.exchange_rates VALUES
	('JPY', '150');
INSERT INTO public.idempotency_keys VALUES
	('01a29960-68ff-7071-a215-62cb60c456a1', 'first-order', 'guuxyGsIw3Jlcd3PjkeCmEzeFuWfFx77a5RCkeGqmsA', '01a29960-693f-74f4-86c3-b8d508d6ac53', '{"ok":true,"value":{"id":"01a29960-6946-776f-ae2d-9307330dc635","number":"ORD-GHCENB88WH","customerId":"01a29960-68ff-7071-a215-62cb60c456a1","email":"customer@example.com","locale":"en","status":"PENDING","lines":[{"variantId":"01a29960-6803-74c9-b3a4-831b3f3e6bee","sku":"TEE-S","name":"Café tee","options":[{"name":"Size","value":"S"}],"quantity":2,"unitPrice":{"minor":{"$bigint":"1990"},"currency":"USD"},"total":{"minor":{"$bigint":"3980"},"currency":"USD"},"discount":{"minor":{"$bigint":"0"},"currency":"USD"},"tax":{"minor":{"$bigint":"289"},"currency":"USD"},"reserved":true,"shipped":0,"restocked":0,"returned":0},{"variantId":"01a29960-6803-74c9-b3a4-84a94c9aca90","sku":"TEE-M","name":"Café tee","options":[{"name":"Size","value":"M"}],"quantity":1,"unitPrice":{"minor":{"$bigint":"1990"},"currency":"USD"},"total":{"minor":{"$bigint":"1990"},"currency":"USD"},"discount":{"minor":{"$bigint":"0"},"currency":"USD"},"tax":{"minor":{"$bigint":"144"},"currency":"USD"},"reserved":true,"shipped":0,"restocked":0,"returned":0}],"shippingAddress":{"name":"Test Customer","street":"1 Main Street","street2":null,"city":"San Francisco","region":"CA","postalCode":"94105","country":"US","phone":null},"shippingMethod":{"code":"post","name":"Post","minDays":null,"maxDays":null},"discountId":null,"discountCode":null,"exchangeRate":"1","taxPercent":"7.25","pricesIncludeTax":false,"subtotal":{"minor":{"$bigint":"5970"},"currency":"USD"},"discount":{"minor":{"$bigint":"0"},"currency":"USD"},"shipping":{"minor":{"$bigint":"450"},"currency":"USD"},"tax":{"minor":{"$bigint":"466"},"currency":"USD"},"total":{"minor":{"$bigint":"6886"},"currency":"USD"},"shipments":[],"history":[{"step":"PLACED","status":"PENDING","at":{"$date":"2026-12-21T16:12:42.182Z"}}],"expiresAt":{"$date":"2026-12-21T17:12:42.182Z"},"createdAt":{"$date":"2026-12-21T16:12:42.182Z"}}}', '2026-12-21 16:12:54.177264+00', '2026-12-21 16:12:42.177264+00');
INSERT INTO public.mikro_orm_migrations VALUES
	(1, '0001-core', '2026-12-21 16:12:41.460502+00'),
	(2, '0002-catalog', '2026-12-21 16:12:41.460502+00'),
	(3, '0003-accounts', '2026-12-21 16:12:41.460502+00'),
	(4, '0004-orders', '2026-12-21 16:12:41.460502+00'),
	(5, '0005-access', '2026-12-21 16:12:41.460502+00'),
	(6, '0006-events', '2026-12-21 16:12:41.460502+00'),
	(7, '0007-transfer', '2026-12-21 16:12:41.460502+00');
INSERT INTO public.orders VALUES
	('01a29960-6946-776f-ae2d-9307330dc635', 'ORD-GHCENB88WH', '01a29960-68ff-7071-a215-62cb60c456a1', 'customer@example.com', 'en', 'PENDING', '[{"sku": "TEE-S", "tax": 289, "name": "Café tee", "total": 3980, "options": [{"name": "Size", "value": "S"}], "shipped": 0, "discount": 0, "quantity": 2, "reserved": true, "returned": 0, "restocked": 0, "unitPrice": 1990, "variantId": "01a29960-6803-74c9-b3a4-831b3f3e6bee"}, {"sku": "TEE-M", "tax": 144, "name": "Café tee", "total": 1990, "options": [{"name": "Size", "value": "M"}], "shipped": 0, "discount": 0, "quantity": 1, "reserved": true, "returned": 0, "restocked": 0, "unitPrice": 1990, "variantId": "01a29960-6803-74c9-b3a4-84a94c9aca90"}]', '[]', '[{"at": "2026-12-21T16:12:42.182Z", "step": "PLACED", "status": "PENDING"}]', '{"city": "San Francisco", "name": "Test Customer", "phone": null, "region": "CA", "street": "1 Main Street", "country": "US", "street2": null, "postalCode": "94105"}', '{"code": "post", "name": "Post", "maxDays": null, "minDays": null}', NULL, NULL, 'USD', '1', '7.25', false, 5970, 0, 450, 466, 6886, '2026-12-21 17:12:42.182+00', '2026-12-21 16:12:42.182+00'),
	('01a29960-6967-743b-8420-5835d96c7fdf', 'ORD-NRFHZ967CW', '01a29960-68ff-7071-a215-62cb60c456a1', 'customer@example.com', 'en', 'PENDING', '[{"sku": "TEE-S", "tax": 289, "name": "Café tee", "total": 3980, "options": [{"name": "Size", "value": "S"}], "shipped": 0, "discount": 0, "quantity": 2, "reserved": true, "returned": 0, "restocked": 0, "unitPrice": 1990, "variantId": "01a29960-6803-74c9-b3a4-831b3f3e6bee"}, {"sku": "TEE-M", "tax": 144, "name": "Café tee", "total": 1990, "options": [{"name": "Size", "value": "M"}], "shipped": 0, "discount": 0, "quantity": 1, "reserved": true, "returned": 0, "restocked": 0, "unitPrice": 1990, "variantId": "01a29960-6803-74c9-b3a4-84a94c9aca90"}]', '[]', '[{"at": "2026-12-21T16:12:42.215Z", "step": "PLACED", "status": "PENDING"}]', '{"city": "San Francisco", "name": "Test Customer", "phone": null, "region": "CA", "street": "1 Main Street", "country": "US", "street2": null, "postalCode": "94105"}', '{"code": "post", "name": "Post", "maxDays": null, "minDays": null}', NULL, NULL, 'USD', '1', '7.25', false, 5970, 0, 450, 466, 6886, '2026-12-21 17:12:42.215+00', '2026-12-21 16:12:42.215+00'),
	('01a29960-69a3-7308-a8e8-142d7c906d7c', 'ORD-CYU9RJ4YBC', '01a29960-68ff-7071-a215-62cb60c456a1', 'customer@example.com', 'en', 'CANCELLED', '[{"sku": "TEE-S", "tax": 289, "name": "Café tee", "total": 3980, "options": [{"name": "Size", "value": "S"}], "shipped": 0, "discount": 0, "quantity": 2, "reserved": true, "returned": 0, "restocked": 2, "unitPrice": 1990, "variantId": "01a29960-6803-74c9-b3a4-831b3f3e6bee"}, {"sku": "TEE-M", "tax": 144, "name": "Café tee", "total": 1990, "options": [{"name": "Size", "value": "M"}], "shipped": 0, "discount": 0, "quantity": 1, "reserved": true, "returned": 0, "restocked": 1, "unitPrice": 1990, "variantId": "01a29960-6803-74c9-b3a4-84a94c9aca90"}]', '[]', '[{"at": "2026-12-21T16:12:42.275Z", "step": "PLACED", "status": "PENDING"}, {"at": "2026-12-21T16:12:42.288Z", "step": "CANCELLED", "status": "CANCELLED"}]', '{"city": "San Francisco", "name": "Test Customer", "phone": null, "region": "CA", "street": "1 Main Street", "country": "US", "street2": null, "postalCode": "94105"}', '{"code": "post", "name": "Post", "maxDays": null, "minDays": null}', NULL, NULL, 'USD', '1', '7.25', false, 5970, 0, 450, 466, 6886, '2026-12-21 17:12:42.275+00', '2026-12-21 16:12:42.275+00'),
	('01a29960-69cf-7329-ae9d-419649d95e9c', 'ORD-YEQ9TF90KC', '01a29960-68ff-7071-a215-62cb60c456a1', 'customer@example.com', 'en', 'DELIVERED', '[{"sku": "TEE-S", "tax": 260, "name": "Café tee", "total": 3980, "options": [{"name": "Size", "value": "S"}], "shipped": 2, "discount": 398, "quantity": 2, "reserved": true, "returned": 0, "restocked": 0, "unitPrice": 1990, "variantId": "01a29960-6803-74c9-b3a4-831b3f3e6bee"}, {"sku": "TEE-M", "tax": 130, "name": "Café tee", "total": 1990, "options": [{"name": "Size", "value": "M"}], "shipped": 1, "discount": 199, "quantity": 1, "reserved": true, "returned": 0, "restocked": 0, "unitPrice": 1990, "variantId": "01a29960-6803-74c9-b3a4-84a94c9aca90"}]', '[{"id": "01a29960-69fa-7226-901a-6d79bca99512", "lines": [{"sku": "TEE-S", "quantity": 2}, {"sku": "TEE-M", "quantity": 1}], "carrier": "Post", "createdAt": "2026-12-21T16:12:42.362Z", "trackingNumber": "1"}]', '[{"at": "2026-12-21T16:12:42.319Z", "step": "PLACED", "status": "PENDING"}, {"at": "2026-12-21T16:12:42.344Z", "step": "PAID", "status": "CONFIRMED"}, {"at": "2026-12-21T16:12:42.364Z", "step": "SHIPPED", "status": "SHIPPED"}, {"at": "2026-12-21T16:12:42.381Z", "step": "DELIVERED", "status": "DELIVERED"}]', '{"city": "San Francisco", "name": "Test Customer", "phone": null, "region": "CA", "street": "1 Main Street", "country": "US", "street2": null, "postalCode": "94105"}', '{"code": "post", "name": "Post", "maxDays": null, "minDays": null}', '01a29960-68e9-714e-b72a-844159a973ae', 'TENTH', 'USD', '1', '7.25', false, 5970, 597, 450, 423, 6246, '2026-12-21 17:12:42.319+00', '2026-12-21 16:12:42.319+00'),
	('01a29960-6a29-7149-bf79-5b8ce46bde6d', 'ORD-FW579UB1T9', '01a29960-68ff-7071-a215-62cb60c456a1', 'customer@example.com', 'en', 'CONFIRMED', '[{"sku": "TEE-S", "tax": 289, "name": "Café tee", "total": 3980, "options": [{"name": "Size", "value": "S"}], "shipped": 0, "discount": 0, "quantity": 2, "reserved": true, "returned": 0, "restocked": 0, "unitPrice": 1990, "variantId": "01a29960-6803-74c9-b3a4-831b3f3e6bee"}, {"sku": "TEE-M", "tax": 144, "name": "Café tee", "total": 1990, "options": [{"name": "Size", "value": "M"}], "shipped": 0, "discount": 0, "quantity": 1, "reserved": true, "returned": 0, "restocked": 1, "unitPrice": 1990, "variantId": "01a29960-6803-74c9-b3a4-84a94c9aca90"}]', '[]', '[{"at": "2026-12-21T16:12:42.409Z", "step": "PLACED", "status": "PENDING"}, {"at": "2026-12-21T16:12:42.435Z", "step": "PAID", "status": "CONFIRMED"}, {"at": "2026-12-21T16:12:42.456Z", "step": "REFUNDED", "status": "CONFIRMED"}]', '{"city": "San Francisco", "name": "Test Customer", "phone": null, "region": "CA", "street": "1 Main Street", "country": "US", "street2": null, "postalCode": "94105"}', '{"code": "post", "name": "Post", "maxDays": null, "minDays": null}', NULL, NULL, 'USD', '1', '7.25', false, 5970, 0, 450, 466, 6886, '2026-12-21 17:12:42.409+00', '2026-12-21 16:12:42.409+00'),
	('01a29960-6a92-70b3-9309-e5d6596303a0', 'ORD-LAUQEZWSYD', '01a29960-6a62-7273-82a6-9a1a069097ea', 'guest@example.com', 'en', 'CONFIRMED', '[{"sku": "TEE-S", "tax": 433, "name": "Café tee", "total": 5970, "options": [{"name": "Size", "value": "S"}], "shipped": 0, "discount": 0, "quantity": 2, "reserved": true, "returned": 0, "restocked": 0, "unitPrice": 2985, "variantId": "01a29960-6803-74c9-b3a4-831b3f3e6bee"}, {"sku": "TEE-M", "tax": 216, "name": "Café tee", "total": 2985, "options": [{"name": "Size", "value": "M"}], "shipped": 0, "discount": 0, "quantity": 1, "reserved": true, "returned": 0, "restocked": 0, "unitPrice": 2985, "variantId": "01a29960-6803-74c9-b3a4-84a94c9aca90"}]', '[]', '[{"at": "2026-12-21T16:12:42.514Z", "step": "PLACED", "status": "PENDING"}, {"at": "2026-12-21T16:12:42.530Z", "step": "PAID", "status": "CONFIRMED"}]', '{"city": "San Francisco", "name": "Test Customer", "phone": null, "region": "CA", "street": "1 Main Street", "country": "US", "street2": null, "postalCode": "94105"}', '{"code": "post", "name": "Post", "maxDays": null, "minDays": null}', NULL, NULL, 'JPY', '150', '7.25', false, 8955, 0, 675, 698, 10328, '2026-12-21 17:12:42.514+00', '2026-12-21 16:12:42.514+00');
INSERT INTO public.payments VALUES
	('01a29960-6974-7120-9fd2-4487d55a4eee', '01a29960-6967-743b-8420-5835d96c7fdf', 'ORD-NRFHZ967CW', 'PENDING', 'USD', 6886, 0, 'sandbox', '{"kind": "card", "token": "tok_pending"}', 'sandbox_charge_01a29960-6974-7120-9fd2-4487d55a4eee', NULL, NULL, false, '[]', '2026-12-21 16:12:42.233+00'),
	('01a29960-69dd-71e8-b2f6-2e59c76b2798', '01a29960-69cf-7329-ae9d-419649d95e9c', 'ORD-YEQ9TF90KC', 'SUCCEEDED', 'USD', 6246, 0, 'sandbox', '{"kind": "card", "token": "tok_visa"}', 'sandbox_charge_01a29960-69dd-71e8-b2f6-2e59c76b2798', NULL, NULL, true, '[]', '2026-12-21 16:12:42.34+00'),
	('01a29960-6a3b-7393-bcd2-5b25029de282', '01a29960-6a29-7149-bf79-5b8ce46bde6d', 'ORD-FW579UB1T9', 'SUCCEEDED', 'USD', 6886, 500, 'sandbox', '{"kind": "card", "token": "tok_visa"}', 'sandbox_charge_01a29960-6a3b-7393-bcd2-5b25029de282', NULL, NULL, true, '[{"id": "01a29960-6a4d-752c-bce1-c8910c1c185f", "note": null, "amount": 500, "status": "SUCCEEDED", "restock": [{"sku": "TEE-M", "quantity": 1}], "returned": false, "createdAt": "2026-12-21T16:12:42.449Z", "reference": "sandbox_refund_01a29960-6a4d-752c-bce1-c8910c1c185f", "failureReason": null}]', '2026-12-21 16:12:42.431+00'),
	('01a29960-6a9d-7458-acb4-8d99e977c6ba', '01a29960-6a92-70b3-9309-e5d6596303a0', 'ORD-LAUQEZWSYD', 'SUCCEEDED', 'JPY', 10328, 0, 'sandbox', '{"kind": "card", "token": "tok_visa"}', 'sandbox_charge_01a29960-6a9d-7458-acb4-8d99e977c6ba', NULL, NULL, true, '[]', '2026-12-21 16:12:42.526+00');
INSERT INTO public.products VALUES
	('01a29960-6803-74c9-b3a4-7f4e29cfeef4', 'cafe-tee', 'Café tee', '', NULL, 'ACTIVE', NULL, NULL, '["cotton"]', '[]', 1, 'cafe tee', 1990, '''cafe'':1A ''cotton'':1B ''m'':1B ''s'':1B ''tee'':1A ''teem'':1B ''tees'':1B');
INSERT INTO public.refresh_tokens VALUES
	('c079cf8db2fd1cfe4caeaca043eb75aca840d67ee2683ba617ce0d1be8763b38', '01a29960-676a-71f9-83ed-e5a65677a43a', NULL),
	('57d2204147fd97fe82fbd9df399eab915d5bbee717996902d8ba0fcb973f3896', '01a29960-6913-744a-9f33-2441c1e053ef', NULL),
	('4f5a38fd1fd14aeeb026e23ed12f845ecf93213f3f7332fde3b7d85467aa1563', '01a29960-6a62-7273-82a6-95b489d300bc', NULL);
INSERT INTO public.search_words VALUES
	(1, 'cafe'),
	(2, 'tee'),
	(3, 'tees'),
	(4, 'teem'),
	(5, 'cotton');
INSERT INTO public.shipping_methods VALUES
	('post', 'Post', '[]', 'USD', 450, NULL, NULL, NULL, NULL);
INSERT INTO public.sign_ins VALUES
	('01a29960-676a-71f9-83ed-e5a65677a43a', '01a29960-66dd-73e7-ba86-4a58e6583922', NULL, '127.0.0.1', '2026-12-21 16:12:41.706+00', '2026-12-21 16:12:41.706+00', '2027-01-20 16:12:41.706+00'),
	('01a29960-6913-744a-9f33-2441c1e053ef', '01a29960-68ff-7071-a215-62cb60c456a1', NULL, '127.0.0.1', '2026-12-21 16:12:42.131+00', '2026-12-21 16:12:42.131+00', '2027-01-20 16:12:42.131+00'),
	('01a29960-6a62-7273-82a6-95b489d300bc', NULL, '01a29960-6a62-7273-82a6-9a1a069097ea', '127.0.0.1', '2026-12-21 16:12:42.466+00', '2026-12-21 16:12:42.466+00', '2027-01-20 16:12:42.466+00');
INSERT INTO public.stock_movements VALUES
	('01a29960-687e-7026-bfb6-00f65fdebfa1', '01a29960-6803-74c9-b3a4-831b3f3e6bee', 20, 'CREATED', NULL, '2026-12-21 16:12:41.833972+00'),
	('01a29960-687e-7026-bfb6-076dca87dc9c', '01a29960-6803-74c9-b3a4-84a94c9aca90', 20, 'CREATED', NULL, '2026-12-21 16:12:41.833972+00'),
	('01a29960-6898-70d5-b27b-d4694288779d', '01a29960-6803-74c9-b3a4-831b3f3e6bee', -2, 'ADJUSTED', NULL, '2026-12-21 16:12:42.005537+00'),
	('01a29960-694b-7787-a197-d0c0d98fdaa8', '01a29960-6803-74c9-b3a4-831b3f3e6bee', -2, 'RESERVED', '01a29960-6946-776f-ae2d-9307330dc635', '2026-12-21 16:12:42.177264+00'),
	('01a29960-694b-7787-a197-d506709d75a8', '01a29960-6803-74c9-b3a4-84a94c9aca90', -1, 'RESERVED', '01a29960-6946-776f-ae2d-9307330dc635', '2026-12-21 16:12:42.177264+00'),
	('01a29960-6968-7552-9abd-5ed5f1835f9b', '01a29960-6803-74c9-b3a4-831b3f3e6bee', -2, 'RESERVED', '01a29960-6967-743b-8420-5835d96c7fdf', '2026-12-21 16:12:42.212857+00'),
	('01a29960-6968-7552-9abd-6021c0896d33', '01a29960-6803-74c9-b3a4-84a94c9aca90', -1, 'RESERVED', '01a29960-6967-743b-8420-5835d96c7fdf', '2026-12-21 16:12:42.212857+00'),
	('01a29960-69a5-720d-99f7-5741aacaf37b', '01a29960-6803-74c9-b3a4-831b3f3e6bee', -2, 'RESERVED', '01a29960-69a3-7308-a8e8-142d7c906d7c', '2026-12-21 16:12:42.272875+00'),
	('01a29960-69a5-720d-99f7-59d8ff66c9b4', '01a29960-6803-74c9-b3a4-84a94c9aca90', -1, 'RESERVED', '01a29960-69a3-7308-a8e8-142d7c906d7c', '2026-12-21 16:12:42.272875+00'),
	('01a29960-69b3-70e9-9f33-6945f21586ee', '01a29960-6803-74c9-b3a4-831b3f3e6bee', 2, 'RELEASED', '01a29960-69a3-7308-a8e8-142d7c906d7c', '2026-12-21 16:12:42.28746+00'),
	('01a29960-69b3-70e9-9f33-6d68f9d2dfcc', '01a29960-6803-74c9-b3a4-84a94c9aca90', 1, 'RELEASED', '01a29960-69a3-7308-a8e8-142d7c906d7c', '2026-12-21 16:12:42.28746+00'),
	('01a29960-69d0-703d-849a-5256bbd76ee1', '01a29960-6803-74c9-b3a4-831b3f3e6bee', -2, 'RESERVED', '01a29960-69cf-7329-ae9d-419649d95e9c', '2026-12-21 16:12:42.315194+00'),
	('01a29960-69d0-703d-849a-555eb8b9b9a0', '01a29960-6803-74c9-b3a4-84a94c9aca90', -1, 'RESERVED', '01a29960-69cf-7329-ae9d-419649d95e9c', '2026-12-21 16:12:42.315194+00'),
	('01a29960-6a30-7654-8f3d-f41caae9e5dc', '01a29960-6803-74c9-b3a4-831b3f3e6bee', -2, 'RESERVED', '01a29960-6a29-7149-bf79-5b8ce46bde6d', '2026-12-21 16:12:42.406437+00'),
	('01a29960-6a30-7654-8f3d-f8ca0c9c9db8', '01a29960-6803-74c9-b3a4-84a94c9aca90', -1, 'RESERVED', '01a29960-6a29-7149-bf79-5b8ce46bde6d', '2026-12-21 16:12:42.406437+00'),
	('01a29960-6a5a-70ca-802f-23b7805383da', '01a29960-6803-74c9-b3a4-84a94c9aca90', 1, 'RESTOCKED', '01a29960-6a29-7149-bf79-5b8ce46bde6d', '2026-12-21 16:12:42.453461+00'),
	('01a29960-6a94-77a3-aafa-9585ce21482c', '01a29960-6803-74c9-b3a4-831b3f3e6bee', -2, 'RESERVED', '01a29960-6a92-70b3-9309-e5d6596303a0', '2026-12-21 16:12:42.510394+00'),
	('01a29960-6a94-77a3-aafa-995fd48bf2c6', '01a29960-6803-74c9-b3a4-84a94c9aca90', -1, 'RESERVED', '01a29960-6a92-70b3-9309-e5d6596303a0', '2026-12-21 16:12:42.510394+00');
INSERT INTO public.tax_rates VALUES
	('01a29960-68ac-7566-a7f4-6b9ad313bce2', 'US', 'CA', '7.25', true);
INSERT INTO public.users VALUES
	('01a29960-66dd-73e7-ba86-4a58e6583922', 'admin@example.com', false, '$argon2id$v=19$m=19456,t=2,p=1$JDsHfQ9ajuW+TMTp5ekIlA$AEK67qCxoxg2pR8XkOdlho9y7T6vCI0KdE2VZ5qFEbA', 'Admin', NULL, 'en', 'ADMIN', true, '[]', '2026-12-21 16:12:41.565+00'),
	('01a29960-68ff-7071-a215-62cb60c456a1', 'customer@example.com', false, '$argon2id$v=19$m=19456,t=2,p=1$UbuFrAtuoAuB0dGfGSGLgg$QMK8zEuouz+vBP1+xY8IezTXXBRlwkU3vGOe3aLVDgc', 'Test Customer', NULL, 'en', 'CUSTOMER', true, '[{"city": "San Francisco", "name": "Test Customer", "phone": null, "region": "CA", "street": "1 Main Street", "country": "US", "street2": null, "postalCode": "94105"}]', '2026-12-21 16:12:42.111+00');
INSERT INTO public.variants VALUES
	('01a29960-6803-74c9-b3a4-84a94c9aca90', '01a29960-6803-74c9-b3a4-7f4e29cfeef4', 1, 'TEE-M', '[{"name": "Size", "value": "M"}]', 'USD', 1990, NULL, '{}', 16, 'DENY', NULL, NULL, false),
	('01a29960-6803-74c9-b3a4-831b3f3e6bee', '01a29960-6803-74c9-b3a4-7f4e29cfeef4', 0, 'TEE-S', '[{"name": "Size", "value": "S"}]', 'USD', 1990, NULL, '{}', 8, 'DENY', NULL, NULL, false);
INSERT INTO public.webhook_deliveries VALUES
	('01a29960-69ea-743a-b05a-e4c0c545ab23', '01a29960-679c-7198-9541-c5f4eaf2abd3', '01a29960-69ea-743a-b05a-e401ca59f595', 'PENDING', '[]', '2026-12-21 16:12:42.342686+00'),
	('01a29960-6a44-75c4-a7be-e439a553fbf6', '01a29960-679c-7198-9541-c5f4eaf2abd3', '01a29960-6a44-75c4-a7be-e46226d13e99', 'PENDING', '[]', '2026-12-21 16:12:42.434004+00'),
	('01a29960-6aa3-7456-823a-1c15893a189f', '01a29960-679c-7198-9541-c5f4eaf2abd3', '01a29960-6aa3-7456-823a-1c317f824a62', 'PENDING', '[]', '2026-12-21 16:12:42.528978+00');
INSERT INTO public.webhooks VALUES
	('01a29960-679c-7198-9541-c5f4eaf2abd3', 'http://127.0.0.1:4100/events', '["order.paid"]', 'whsec_Z3WIqSAhuJrMpmR4z/3QBItLgNhKRwd4glyqOCPQySQ=', '2026-12-21 16:12:41.756+00');
SELECT pg_catalog.setval('graphile_worker.job_queues_id_seq', 1, false);
SELECT pg_catalog.setval('graphile_worker.jobs_id_seq1', 19, true);
SELECT pg_catalog.setval('graphile_worker.tasks_id_seq', 19, true);
SELECT pg_catalog.setval('public.mikro_orm_migrations_id_seq', 7, true);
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
ALTER TABLE ONLY public.import_keys
    ADD CONSTRAINT import_keys_pkey PRIMARY KEY (key_hash);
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
CREATE INDEX import_keys_product_id_index ON public.import_keys USING btree (product_id);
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
ALTER TABLE ONLY public.import_keys
    ADD CONSTRAINT import_keys_product_id_foreign FOREIGN KEY (product_id) REFERENCES public.products(id) ON UPDATE CASCADE ON DELETE CASCADE;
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
