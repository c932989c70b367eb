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
	(1, NULL, 1, '{"input":{"userId":"01a29896-159d-738a-a592-2af7463e0b34"},"requestId":"01a29896-158d-7659-8655-8493dbd1f342"}', 0, '2026-12-21 12:31:42.541621+00', 0, 12, NULL, '2026-12-21 12:31:42.541621+00', '2026-12-21 12:31:42.541621+00', NULL, NULL, NULL, 0, NULL, DEFAULT),
	(2, NULL, 2, '{"input":{"orderNumber":"ORD-BREFLOZ3E7"},"requestId":"01a29896-167e-7451-be31-6b40f8e7bbc9"}', 0, '2026-12-21 13:31:42.759+00', 0, 25, NULL, '2026-12-21 12:31:42.735681+00', '2026-12-21 12:31:42.735681+00', 'expire:01a29896-16a7-7021-861d-d4eedbae0729', NULL, NULL, 0, NULL, DEFAULT),
	(3, NULL, 2, '{"input":{"orderNumber":"ORD-DSJZPPX5QG"},"requestId":"01a29896-1717-7295-a042-86863ffe5939"}', 0, '2026-12-21 13:31:42.883+00', 0, 25, NULL, '2026-12-21 12:31:42.873855+00', '2026-12-21 12:31:42.873855+00', 'expire:01a29896-1723-726b-adb5-d2b0229e9693', NULL, NULL, 0, NULL, DEFAULT),
	(4, NULL, 4, '{"input":{"paymentId":"01a29896-1749-76f8-98a3-a9e0b58a18b8"},"requestId":"01a29896-173f-771f-9869-7d581e3d07bf"}', 0, '2026-12-21 12:31:54.941+00', 0, 25, NULL, '2026-12-21 12:31:42.925336+00', '2026-12-21 12:31:42.925336+00', 'charge:01a29896-1749-76f8-98a3-a9e0b58a18b8', NULL, NULL, 0, NULL, DEFAULT),
	(8, NULL, 8, '{"input" : {"deliveryId" : "01a29896-1887-70fd-8426-60e222402c4b", "attemptsMade" : 0}, "requestId" : "01a29896-185a-7299-8c45-3a3468f2a007"}', 10, '2026-12-21 12:31:43.221323+00', 0, 25, NULL, '2026-12-21 12:31:43.221323+00', '2026-12-21 12:31:43.221323+00', NULL, NULL, NULL, 0, NULL, DEFAULT),
	(9, NULL, 9, '{"input":{"orderNumber":"ORD-SCKOM6G8U8"},"requestId":"01a29896-185a-7299-8c45-3a3468f2a007"}', 0, '2026-12-21 12:31:43.221323+00', 0, 12, NULL, '2026-12-21 12:31:43.221323+00', '2026-12-21 12:31:43.221323+00', NULL, NULL, NULL, 0, NULL, DEFAULT),
	(10, NULL, 10, '{"input":{"orderNumber":"ORD-SCKOM6G8U8","shipmentId":"01a29896-18b3-7637-9f24-0e7fb7c50496"},"requestId":"01a29896-18a1-720a-88a6-109778dd6957"}', 0, '2026-12-21 12:31:43.276581+00', 0, 12, NULL, '2026-12-21 12:31:43.276581+00', '2026-12-21 12:31:43.276581+00', NULL, NULL, NULL, 0, NULL, DEFAULT),
	(13, NULL, 8, '{"input" : {"deliveryId" : "01a29896-1989-7600-ac68-fdaf809ee9ac", "attemptsMade" : 0}, "requestId" : "01a29896-1979-751f-a1ca-33b12c4a5b6a"}', 10, '2026-12-21 12:31:43.493399+00', 0, 25, NULL, '2026-12-21 12:31:43.493399+00', '2026-12-21 12:31:43.493399+00', NULL, NULL, NULL, 0, NULL, DEFAULT),
	(14, NULL, 9, '{"input":{"orderNumber":"ORD-XBYAUCFX7W"},"requestId":"01a29896-1979-751f-a1ca-33b12c4a5b6a"}', 0, '2026-12-21 12:31:43.493399+00', 0, 12, NULL, '2026-12-21 12:31:43.493399+00', '2026-12-21 12:31:43.493399+00', NULL, NULL, NULL, 0, NULL, DEFAULT),
	(18, NULL, 8, '{"input" : {"deliveryId" : "01a29896-1a40-7543-a559-b83179a375e2", "attemptsMade" : 0}, "requestId" : "01a29896-1a30-716e-8d87-09c979e7f609"}', 10, '2026-12-21 12:31:43.67266+00', 0, 25, NULL, '2026-12-21 12:31:43.67266+00', '2026-12-21 12:31:43.67266+00', NULL, NULL, NULL, 0, NULL, DEFAULT),
	(19, NULL, 9, '{"input":{"orderNumber":"ORD-YWDUYH82F1"},"requestId":"01a29896-1a30-716e-8d87-09c979e7f609"}', 0, '2026-12-21 12:31:43.67266+00', 0, 12, NULL, '2026-12-21 12:31:43.67266+00', '2026-12-21 12:31:43.67266+00', NULL, NULL, NULL, 0, NULL, DEFAULT);
INSERT INTO graphile_worker._private_tasks OVERRIDING SYSTEM VALUE VALUES
	(1, 'mailVerification'),
	(2, 'expireOrder'),
	(4, 'settleCharge'),
	(8, 'deliverWebhook'),
	(9, 'mailOrderConfirmation'),
	(10, 'mailShippingNotice'),
	(15, 'settleRefund');
INSERT INTO graphile_worker.migrations VALUES
	(1, '2026-12-21 12:31:40.579618+00', true),
	(2, '2026-12-21 12:31:40.615077+00', false),
	(3, '2026-12-21 12:31:40.63755+00', true),
	(4, '2026-12-21 12:31:40.653639+00', false),
	(5, '2026-12-21 12:31:40.666566+00', false),
	(6, '2026-12-21 12:31:40.671708+00', false),
	(7, '2026-12-21 12:31:40.677814+00', false),
	(8, '2026-12-21 12:31:40.694441+00', false),
	(9, '2026-12-21 12:31:40.706314+00', false),
	(10, '2026-12-21 12:31:40.714459+00', false),
	(11, '2026-12-21 12:31:40.718937+00', true),
	(12, '2026-12-21 12:31:40.775409+00', false),
	(13, '2026-12-21 12:31:40.785086+00', true),
	(14, '2026-12-21 12:31:40.794049+00', true),
	(15, '2026-12-21 12:31:40.797713+00', false),
	(16, '2026-12-21 12:31:40.801863+00', true),
	(17, '2026-12-21 12:31:40.812356+00', false),
	(18, '2026-12-21 12:31:40.816811+00', false),
	(19, '2026-12-21 12:31:40.820508+00', true);
INSERT INTO public.api_keys VALUES
	('01a29896-12f2-7347-866b-b228c79376de', 'Warehouse', 'twk_KoWVeS', 'bba63f9df0cc11e1fed2f5bc869a77d5375aa8a86725fe8083f11099bae1ec7d', '["CATALOG_READ"]', 6000, '01a29896-1090-72d5-9917-0d9a9529675f', '2026-12-21 12:31:41.81+00', NULL, NULL);
INSERT INTO public.audit_entries VALUES
	('01a29896-124e-702c-aa9c-950acd4ba61d', 'loggedIn', 'anonymous', NULL, '01a29896-1090-72d5-9917-0d9a9529675f', '[]', '01a29896-1176-702a-89b4-11596df78987', '2026-12-21 12:31:41.646+00'),
	('01a29896-12c4-7076-8d5f-844745933aae', 'createWebhook', 'user', '01a29896-1090-72d5-9917-0d9a9529675f', '01a29896-12c1-72fd-a0b1-6591a786bd19', '[{"field": "url", "value": null}, {"field": "eventTypes.0", "value": "order.paid"}]', '01a29896-12a4-76c1-87ac-f3a51928ac63', '2026-12-21 12:31:41.764+00'),
	('01a29896-12f3-7533-850e-5b51622e34e0', 'createApiKey', 'user', '01a29896-1090-72d5-9917-0d9a9529675f', '01a29896-12f2-7347-866b-b228c79376de', '[{"field": "name", "value": null}, {"field": "scopes.0", "value": "CATALOG_READ"}, {"field": "expiresAt", "value": "null"}, {"field": "operationsPerMinute", "value": "6000"}]', '01a29896-12d9-71c4-aa32-2e816ba2ca2f', '2026-12-21 12:31:41.812+00'),
	('01a29896-13ee-753c-8b71-83faaab0dc17', 'createProduct', 'user', '01a29896-1090-72d5-9917-0d9a9529675f', '01a29896-1389-7492-bdb8-6b702a6f6f30', '[{"field": "name", "value": null}, {"field": "slug", "value": "null"}, {"field": "description", "value": "null"}, {"field": "descriptionHtml", "value": "null"}, {"field": "status", "value": "ACTIVE"}, {"field": "vendor", "value": "null"}, {"field": "category", "value": "null"}, {"field": "tags.0", "value": null}, {"field": "variants.0.sku", "value": "TEE-S"}, {"field": "variants.0.options.0.name", "value": null}, {"field": "variants.0.options.0.value", "value": null}, {"field": "variants.0.price", "value": "19.90 USD"}, {"field": "variants.0.free", "value": "false"}, {"field": "variants.0.compareAtPrice", "value": "null"}, {"field": "variants.0.stock", "value": "20"}, {"field": "variants.0.stockPolicy", "value": "DENY"}, {"field": "variants.0.barcode", "value": "null"}, {"field": "variants.0.weightGrams", "value": "null"}, {"field": "variants.1.sku", "value": "TEE-M"}, {"field": "variants.1.options.0.name", "value": null}, {"field": "variants.1.options.0.value", "value": null}, {"field": "variants.1.price", "value": "19.90 USD"}, {"field": "variants.1.free", "value": "false"}, {"field": "variants.1.compareAtPrice", "value": "null"}, {"field": "variants.1.stock", "value": "20"}, {"field": "variants.1.stockPolicy", "value": "DENY"}, {"field": "variants.1.barcode", "value": "null"}, {"field": "variants.1.weightGrams", "value": "null"}]', '01a29896-1313-7073-91bc-1eccd9d80796', '2026-12-21 12:31:42.063+00'),
	('01a29896-143c-72d8-81a3-409e02ab09ee', 'adjustStock', 'user', '01a29896-1090-72d5-9917-0d9a9529675f', 'TEE-S', '[{"field": "sku", "value": "TEE-S"}, {"field": "delta", "value": "-2"}, {"field": "idempotencyKey", "value": "null"}]', '01a29896-140c-7769-a188-8a4afbf8c6da', '2026-12-21 12:31:42.14+00'),
	('01a29896-146d-770f-b692-640fb70aaac0', 'setTaxRate', 'user', '01a29896-1090-72d5-9917-0d9a9529675f', '01a29896-146a-75b2-b5fb-0e70fababdac', '[{"field": "country", "value": "US"}, {"field": "region", "value": null}, {"field": "percent", "value": "7.25"}, {"field": "appliesToShipping", "value": "true"}]', '01a29896-1453-757d-b82c-38501bf83d06', '2026-12-21 12:31:42.189+00'),
	('01a29896-14e0-71ee-98d3-57c610903148', 'setShippingMethod', 'user', '01a29896-1090-72d5-9917-0d9a9529675f', NULL, '[{"field": "code", "value": "post"}, {"field": "name", "value": null}, {"field": "price", "value": "4.50 USD"}, {"field": "pricePerKg", "value": "null"}, {"field": "freeAbove", "value": "null"}, {"field": "minDays", "value": "null"}, {"field": "maxDays", "value": "null"}]', '01a29896-1483-75b3-b749-3e254380f5c6', '2026-12-21 12:31:42.304+00'),
	('01a29896-1540-7032-9e1c-078257c19471', 'setExchangeRate', 'user', '01a29896-1090-72d5-9917-0d9a9529675f', NULL, '[{"field": "currency", "value": "JPY"}, {"field": "rate", "value": "150"}]', '01a29896-14f8-7382-af83-5492d6731994', '2026-12-21 12:31:42.4+00'),
	('01a29896-1585-7631-88fc-80a5f7fcdea9', 'createDiscount', 'user', '01a29896-1090-72d5-9917-0d9a9529675f', '01a29896-1572-76a4-a949-af954fcc92db', '[{"field": "code", "value": "TENTH"}, {"field": "percentOff", "value": "10"}, {"field": "amountOff", "value": "null"}, {"field": "minimumSpend", "value": "null"}, {"field": "startsAt", "value": "null"}, {"field": "endsAt", "value": "null"}, {"field": "usageLimit", "value": "null"}, {"field": "perCustomerLimit", "value": "null"}]', '01a29896-1554-703f-a92c-95c86eda87bb', '2026-12-21 12:31:42.469+00'),
	('01a29896-18bf-7604-8472-538d2c37aedb', 'shipOrder', 'user', '01a29896-1090-72d5-9917-0d9a9529675f', 'ORD-SCKOM6G8U8', '[{"field": "orderNumber", "value": "ORD-SCKOM6G8U8"}, {"field": "lines", "value": "null"}, {"field": "carrier", "value": null}, {"field": "trackingNumber", "value": null}, {"field": "idempotencyKey", "value": "null"}]', '01a29896-18a1-720a-88a6-109778dd6957', '2026-12-21 12:31:43.295+00'),
	('01a29896-18e4-72cf-9053-8f9ce7ea237a', 'markOrderDelivered', 'user', '01a29896-1090-72d5-9917-0d9a9529675f', 'ORD-SCKOM6G8U8', '[{"field": "orderNumber", "value": "ORD-SCKOM6G8U8"}]', '01a29896-18ce-76e3-af81-1d3986d2d188', '2026-12-21 12:31:43.332+00'),
	('01a29896-19b5-7210-ad3f-b8a0e5493432', 'refundPayment', 'user', '01a29896-1090-72d5-9917-0d9a9529675f', '01a29896-197a-7701-8d47-456408d36e6a', '[{"field": "paymentId", "value": "01a29896-197a-7701-8d47-456408d36e6a"}, {"field": "amount", "value": "5.00 USD"}, {"field": "restock.0.sku", "value": "TEE-M"}, {"field": "restock.0.quantity", "value": "1"}, {"field": "note", "value": "null"}, {"field": "idempotencyKey", "value": "null"}]', '01a29896-1998-743c-af2f-b109b3a1441e', '2026-12-21 12:31:43.542+00');
INSERT INTO public.carts VALUES
	('01a29896-19c5-733c-bd75-b76187bc6011', 'JPY', '[]'),
	('01a29896-159d-738a-a592-2af7463e0b34', NULL, '[{"id": "01a29896-1a57-72dd-aa3c-a626bdf68b60", "quantity": 1, "variantId": "01a29896-138a-7502-bfcb-da823183256f"}]');
INSERT INTO public.discounts VALUES
	('01a29896-1572-76a4-a949-af954fcc92db', 'TENTH', NULL, '10', NULL, NULL, NULL, NULL, NULL, NULL, true);
INSERT INTO public.events VALUES
	('01a29896-13dd-7759-bd82-ebe51ec2393d', 'product.changed', '{"slug": "cafe-tee", "productId": "01a29896-1389-7492-bdb8-6b702a6f6f30"}', '2026-12-21 12:31:41.925308+00'),
	('01a29896-13e8-7411-bcab-8e55c854608d', 'stock.changed', '{"sku": "TEE-M", "stock": 20}', '2026-12-21 12:31:41.925308+00'),
	('01a29896-13e8-7411-bcab-9237aaba23ec', 'stock.changed', '{"sku": "TEE-S", "stock": 20}', '2026-12-21 12:31:41.925308+00'),
	('01a29896-143a-7182-825c-8b40b3e7c0b4', 'stock.changed', '{"sku": "TEE-S", "stock": 18}', '2026-12-21 12:31:42.119593+00'),
	('01a29896-153e-70a0-b4fd-34c86d7ada62', 'exchange_rate.changed', '{"currency": "JPY"}', '2026-12-21 12:31:42.378285+00'),
	('01a29896-16b9-7043-ab0c-bdd825448864', 'stock.changed', '{"sku": "TEE-M", "stock": 19}', '2026-12-21 12:31:42.735681+00'),
	('01a29896-16b9-7043-ab0c-c241eccb1c68', 'stock.changed', '{"sku": "TEE-S", "stock": 16}', '2026-12-21 12:31:42.735681+00'),
	('01a29896-16bd-7126-8243-cb1b8701754f', 'order.placed', '{"status": "PENDING", "orderNumber": "ORD-BREFLOZ3E7"}', '2026-12-21 12:31:42.735681+00'),
	('01a29896-172b-7778-9c81-7aa0a5e83a46', 'stock.changed', '{"sku": "TEE-M", "stock": 18}', '2026-12-21 12:31:42.873855+00'),
	('01a29896-172b-7778-9c81-7c0aa51fc788', 'stock.changed', '{"sku": "TEE-S", "stock": 14}', '2026-12-21 12:31:42.873855+00'),
	('01a29896-172c-73d9-9d7c-0a7e0cbadfd4', 'order.placed', '{"status": "PENDING", "orderNumber": "ORD-DSJZPPX5QG"}', '2026-12-21 12:31:42.873855+00'),
	('01a29896-17b7-74e2-a719-7e3e11523fee', 'stock.changed', '{"sku": "TEE-M", "stock": 17}', '2026-12-21 12:31:43.021274+00'),
	('01a29896-17b7-74e2-a719-82ea1bff1ebe', 'stock.changed', '{"sku": "TEE-S", "stock": 12}', '2026-12-21 12:31:43.021274+00'),
	('01a29896-17bd-7408-9aed-6077b37450b8', 'order.placed', '{"status": "PENDING", "orderNumber": "ORD-SBG9MR41C8"}', '2026-12-21 12:31:43.021274+00'),
	('01a29896-17eb-729d-b90b-3dd75d407a8e', 'stock.changed', '{"sku": "TEE-M", "stock": 18}', '2026-12-21 12:31:43.064965+00'),
	('01a29896-17eb-729d-b90b-42c50a8dff45', 'stock.changed', '{"sku": "TEE-S", "stock": 14}', '2026-12-21 12:31:43.064965+00'),
	('01a29896-17ec-76a4-992e-90a2f06f64be', 'order.cancelled', '{"status": "CANCELLED", "orderNumber": "ORD-SBG9MR41C8"}', '2026-12-21 12:31:43.064965+00'),
	('01a29896-1839-7153-8abb-465ac512faeb', 'stock.changed', '{"sku": "TEE-M", "stock": 17}', '2026-12-21 12:31:43.137326+00'),
	('01a29896-1839-7153-8abb-4aef0d60a41f', 'stock.changed', '{"sku": "TEE-S", "stock": 12}', '2026-12-21 12:31:43.137326+00'),
	('01a29896-183b-71f9-b808-afcfbb769ab1', 'order.placed', '{"status": "PENDING", "orderNumber": "ORD-SCKOM6G8U8"}', '2026-12-21 12:31:43.137326+00'),
	('01a29896-1887-70fd-8426-60018c43e2ab', 'order.paid', '{"status": "CONFIRMED", "orderNumber": "ORD-SCKOM6G8U8"}', '2026-12-21 12:31:43.221323+00'),
	('01a29896-18bd-73f9-a351-c9e986b8fe1b', 'order.shipped', '{"status": "SHIPPED", "orderNumber": "ORD-SCKOM6G8U8"}', '2026-12-21 12:31:43.276581+00'),
	('01a29896-18e3-769c-b01c-62ed5640993f', 'order.delivered', '{"status": "DELIVERED", "orderNumber": "ORD-SCKOM6G8U8"}', '2026-12-21 12:31:43.32023+00'),
	('01a29896-1946-7585-af0a-09a0adee34a6', 'stock.changed', '{"sku": "TEE-M", "stock": 16}', '2026-12-21 12:31:43.384573+00'),
	('01a29896-1946-7585-af0a-0c41e7426495', 'stock.changed', '{"sku": "TEE-S", "stock": 10}', '2026-12-21 12:31:43.384573+00'),
	('01a29896-194a-74b7-a320-3900e18c1121', 'order.placed', '{"status": "PENDING", "orderNumber": "ORD-XBYAUCFX7W"}', '2026-12-21 12:31:43.384573+00'),
	('01a29896-1989-7600-ac68-fd17b72308c3', 'order.paid', '{"status": "CONFIRMED", "orderNumber": "ORD-XBYAUCFX7W"}', '2026-12-21 12:31:43.493399+00'),
	('01a29896-19b4-7734-95d6-acb6e0b0e91e', 'stock.changed', '{"sku": "TEE-M", "stock": 17}', '2026-12-21 12:31:43.533649+00'),
	('01a29896-19b4-7734-95d6-b1ff2bb8b80f', 'order.refunded', '{"status": "CONFIRMED", "orderNumber": "ORD-XBYAUCFX7W"}', '2026-12-21 12:31:43.533649+00'),
	('01a29896-1a1e-7094-82e2-eaa6ce50c3c0', 'stock.changed', '{"sku": "TEE-M", "stock": 16}', '2026-12-21 12:31:43.635417+00'),
	('01a29896-1a1f-765f-a3e2-50713800f770', 'stock.changed', '{"sku": "TEE-S", "stock": 8}', '2026-12-21 12:31:43.635417+00'),
	('01a29896-1a22-75d9-a379-724d60aa471b', 'order.placed', '{"status": "PENDING", "orderNumber": "ORD-YWDUYH82F1"}', '2026-12-21 12:31:43.635417+00'),
	('01a29896-1a40-7543-a559-b8f9cc9668cc', 'order.paid', '{"status": "CONFIRMED", "orderNumber": "ORD-YWDUYH82F1"}', '2026-12-21 12:31:43.67266+00');
INSERT INTO public.exchange_rates VALUES
	('JPY', '150');
INSERT INTO public.idempotency_keys VALUES
	('01a29896-159d-738a-a592-2af7463e0b34', 'first-order', 'guuxyGsIw3Jlcd3PjkeCmEzeFuWfFx77a5RCkeGqmsA', '01a29896-1688-70d9-9de6-e501ec2d4ff6', '{"ok":true,"value":{"id":"01a29896-16a7-7021-861d-d4eedbae0729","number":"ORD-BREFLOZ3E7","customerId":"01a29896-159d-738a-a592-2af7463e0b34","email":"customer@example.com","locale":"en","status":"PENDING","lines":[{"variantId":"01a29896-1389-7492-bdb8-6cf902b52313","sku":"TEE-S","name":"Café tee","options":[{"name":"Size","value":"S"}],"quantity":2,"unitPrice":{"minor":{"$bigint":"1990"},"currency":"USD"},"total":{"minor":{"$bigint":"3980"},"currency":"USD"},"discount":{"minor":{"$bigint":"0"},"currency":"USD"},"tax":{"minor":{"$bigint":"289"},"currency":"USD"},"reserved":true,"shipped":0,"restocked":0},{"variantId":"01a29896-138a-7502-bfcb-da823183256f","sku":"TEE-M","name":"Café tee","options":[{"name":"Size","value":"M"}],"quantity":1,"unitPrice":{"minor":{"$bigint":"1990"},"currency":"USD"},"total":{"minor":{"$bigint":"1990"},"currency":"USD"},"discount":{"minor":{"$bigint":"0"},"currency":"USD"},"tax":{"minor":{"$bigint":"144"},"currency":"USD"},"reserved":true,"shipped":0,"restocked":0}],"shippingAddress":{"name":"Test Customer","street":"1 Main Street","street2":null,"city":"San Francisco","region":"CA","postalCode":"94105","country":"US","phone":null},"shippingMethod":{"code":"post","name":"Post","minDays":null,"maxDays":null},"discountId":null,"discountCode":null,"exchangeRate":"1","taxPercent":"7.25","pricesIncludeTax":false,"subtotal":{"minor":{"$bigint":"5970"},"currency":"USD"},"discount":{"minor":{"$bigint":"0"},"currency":"USD"},"shipping":{"minor":{"$bigint":"450"},"currency":"USD"},"tax":{"minor":{"$bigint":"466"},"currency":"USD"},"total":{"minor":{"$bigint":"6886"},"currency":"USD"},"shipments":[],"history":[{"step":"PLACED","status":"PENDING","at":{"$date":"2026-12-21T12:31:42.759Z"}}],"expiresAt":{"$date":"2026-12-21T13:31:42.759Z"},"createdAt":{"$date":"2026-12-21T12:31:42.759Z"}}}', '2026-12-21 12:31:54.735681+00', '2026-12-21 12:31:42.735681+00');
INSERT INTO public.mikro_orm_migrations VALUES
	(1, '0001-core', '2026-12-21 12:31:40.898478+00'),
	(2, '0002-catalog', '2026-12-21 12:31:40.898478+00'),
	(3, '0003-accounts', '2026-12-21 12:31:40.898478+00'),
	(4, '0004-orders', '2026-12-21 12:31:40.898478+00'),
	(5, '0005-access', '2026-12-21 12:31:40.898478+00'),
	(6, '0006-events', '2026-12-21 12:31:40.898478+00'),
	(7, '0007-transfer', '2026-12-21 12:31:40.898478+00');
INSERT INTO public.orders VALUES
	('01a29896-16a7-7021-861d-d4eedbae0729', 'ORD-BREFLOZ3E7', '01a29896-159d-738a-a592-2af7463e0b34', 'customer@example.com', 'en', 'PENDING', '[{"sku": "TEE-S", "tax": 289, "name": "Café tee", "total": 3980, "options": [{"name": "Size", "value": "S"}], "shipped": 0, "discount": 0, "quantity": 2, "reserved": true, "restocked": 0, "unitPrice": 1990, "variantId": "01a29896-1389-7492-bdb8-6cf902b52313"}, {"sku": "TEE-M", "tax": 144, "name": "Café tee", "total": 1990, "options": [{"name": "Size", "value": "M"}], "shipped": 0, "discount": 0, "quantity": 1, "reserved": true, "restocked": 0, "unitPrice": 1990, "variantId": "01a29896-138a-7502-bfcb-da823183256f"}]', '[]', '[{"at": "2026-12-21T12:31:42.759Z", "step": "PLACED", "status": "PENDING"}]', '{"city": "San Francisco", "name": "Test Customer", "phone": null, "region": "CA", "street": "1 Main Street", "country": "US", "street2": null, "postalCode": "94105"}', '{"code": "post", "name": "Post", "maxDays": null, "minDays": null}', NULL, NULL, 'USD', '1', '7.25', false, 5970, 0, 450, 466, 6886, '2026-12-21 13:31:42.759+00', '2026-12-21 12:31:42.759+00'),
	('01a29896-1723-726b-adb5-d2b0229e9693', 'ORD-DSJZPPX5QG', '01a29896-159d-738a-a592-2af7463e0b34', 'customer@example.com', 'en', 'PENDING', '[{"sku": "TEE-S", "tax": 289, "name": "Café tee", "total": 3980, "options": [{"name": "Size", "value": "S"}], "shipped": 0, "discount": 0, "quantity": 2, "reserved": true, "restocked": 0, "unitPrice": 1990, "variantId": "01a29896-1389-7492-bdb8-6cf902b52313"}, {"sku": "TEE-M", "tax": 144, "name": "Café tee", "total": 1990, "options": [{"name": "Size", "value": "M"}], "shipped": 0, "discount": 0, "quantity": 1, "reserved": true, "restocked": 0, "unitPrice": 1990, "variantId": "01a29896-138a-7502-bfcb-da823183256f"}]', '[]', '[{"at": "2026-12-21T12:31:42.883Z", "step": "PLACED", "status": "PENDING"}]', '{"city": "San Francisco", "name": "Test Customer", "phone": null, "region": "CA", "street": "1 Main Street", "country": "US", "street2": null, "postalCode": "94105"}', '{"code": "post", "name": "Post", "maxDays": null, "minDays": null}', NULL, NULL, 'USD', '1', '7.25', false, 5970, 0, 450, 466, 6886, '2026-12-21 13:31:42.883+00', '2026-12-21 12:31:42.883+00'),
	('01a29896-17b0-7205-b541-9de8c5322d9d', 'ORD-SBG9MR41C8', '01a29896-159d-738a-a592-2af7463e0b34', 'customer@example.com', 'en', 'CANCELLED', '[{"sku": "TEE-S", "tax": 289, "name": "Café tee", "total": 3980, "options": [{"name": "Size", "value": "S"}], "shipped": 0, "discount": 0, "quantity": 2, "reserved": true, "restocked": 2, "unitPrice": 1990, "variantId": "01a29896-1389-7492-bdb8-6cf902b52313"}, {"sku": "TEE-M", "tax": 144, "name": "Café tee", "total": 1990, "options": [{"name": "Size", "value": "M"}], "shipped": 0, "discount": 0, "quantity": 1, "reserved": true, "restocked": 1, "unitPrice": 1990, "variantId": "01a29896-138a-7502-bfcb-da823183256f"}]', '[]', '[{"at": "2026-12-21T12:31:43.024Z", "step": "PLACED", "status": "PENDING"}, {"at": "2026-12-21T12:31:43.071Z", "step": "CANCELLED", "status": "CANCELLED"}]', '{"city": "San Francisco", "name": "Test Customer", "phone": null, "region": "CA", "street": "1 Main Street", "country": "US", "street2": null, "postalCode": "94105"}', '{"code": "post", "name": "Post", "maxDays": null, "minDays": null}', NULL, NULL, 'USD', '1', '7.25', false, 5970, 0, 450, 466, 6886, '2026-12-21 13:31:43.024+00', '2026-12-21 12:31:43.024+00'),
	('01a29896-182a-72c3-aaab-b2be598dbf6b', 'ORD-SCKOM6G8U8', '01a29896-159d-738a-a592-2af7463e0b34', 'customer@example.com', 'en', 'DELIVERED', '[{"sku": "TEE-S", "tax": 260, "name": "Café tee", "total": 3980, "options": [{"name": "Size", "value": "S"}], "shipped": 2, "discount": 398, "quantity": 2, "reserved": true, "restocked": 0, "unitPrice": 1990, "variantId": "01a29896-1389-7492-bdb8-6cf902b52313"}, {"sku": "TEE-M", "tax": 130, "name": "Café tee", "total": 1990, "options": [{"name": "Size", "value": "M"}], "shipped": 1, "discount": 199, "quantity": 1, "reserved": true, "restocked": 0, "unitPrice": 1990, "variantId": "01a29896-138a-7502-bfcb-da823183256f"}]', '[{"id": "01a29896-18b3-7637-9f24-0e7fb7c50496", "lines": [{"sku": "TEE-S", "quantity": 2}, {"sku": "TEE-M", "quantity": 1}], "carrier": "Post", "createdAt": "2026-12-21T12:31:43.283Z", "trackingNumber": "1"}]', '[{"at": "2026-12-21T12:31:43.146Z", "step": "PLACED", "status": "PENDING"}, {"at": "2026-12-21T12:31:43.233Z", "step": "PAID", "status": "CONFIRMED"}, {"at": "2026-12-21T12:31:43.289Z", "step": "SHIPPED", "status": "SHIPPED"}, {"at": "2026-12-21T12:31:43.324Z", "step": "DELIVERED", "status": "DELIVERED"}]', '{"city": "San Francisco", "name": "Test Customer", "phone": null, "region": "CA", "street": "1 Main Street", "country": "US", "street2": null, "postalCode": "94105"}', '{"code": "post", "name": "Post", "maxDays": null, "minDays": null}', '01a29896-1572-76a4-a949-af954fcc92db', 'TENTH', 'USD', '1', '7.25', false, 5970, 597, 450, 423, 6246, '2026-12-21 13:31:43.146+00', '2026-12-21 12:31:43.146+00'),
	('01a29896-193b-70ca-85d1-d93e6018de63', 'ORD-XBYAUCFX7W', '01a29896-159d-738a-a592-2af7463e0b34', 'customer@example.com', 'en', 'CONFIRMED', '[{"sku": "TEE-S", "tax": 289, "name": "Café tee", "total": 3980, "options": [{"name": "Size", "value": "S"}], "shipped": 0, "discount": 0, "quantity": 2, "reserved": true, "restocked": 0, "unitPrice": 1990, "variantId": "01a29896-1389-7492-bdb8-6cf902b52313"}, {"sku": "TEE-M", "tax": 144, "name": "Café tee", "total": 1990, "options": [{"name": "Size", "value": "M"}], "shipped": 0, "discount": 0, "quantity": 1, "reserved": true, "restocked": 1, "unitPrice": 1990, "variantId": "01a29896-138a-7502-bfcb-da823183256f"}]', '[]', '[{"at": "2026-12-21T12:31:43.419Z", "step": "PLACED", "status": "PENDING"}, {"at": "2026-12-21T12:31:43.495Z", "step": "PAID", "status": "CONFIRMED"}, {"at": "2026-12-21T12:31:43.536Z", "step": "REFUNDED", "status": "CONFIRMED"}]', '{"city": "San Francisco", "name": "Test Customer", "phone": null, "region": "CA", "street": "1 Main Street", "country": "US", "street2": null, "postalCode": "94105"}', '{"code": "post", "name": "Post", "maxDays": null, "minDays": null}', NULL, NULL, 'USD', '1', '7.25', false, 5970, 0, 450, 466, 6886, '2026-12-21 13:31:43.419+00', '2026-12-21 12:31:43.419+00'),
	('01a29896-1a17-752c-9f71-2c647d8131aa', 'ORD-YWDUYH82F1', '01a29896-19c5-733c-bd75-b76187bc6011', 'guest@example.com', 'en', 'CONFIRMED', '[{"sku": "TEE-S", "tax": 433, "name": "Café tee", "total": 5970, "options": [{"name": "Size", "value": "S"}], "shipped": 0, "discount": 0, "quantity": 2, "reserved": true, "restocked": 0, "unitPrice": 2985, "variantId": "01a29896-1389-7492-bdb8-6cf902b52313"}, {"sku": "TEE-M", "tax": 216, "name": "Café tee", "total": 2985, "options": [{"name": "Size", "value": "M"}], "shipped": 0, "discount": 0, "quantity": 1, "reserved": true, "restocked": 0, "unitPrice": 2985, "variantId": "01a29896-138a-7502-bfcb-da823183256f"}]', '[]', '[{"at": "2026-12-21T12:31:43.639Z", "step": "PLACED", "status": "PENDING"}, {"at": "2026-12-21T12:31:43.677Z", "step": "PAID", "status": "CONFIRMED"}]', '{"city": "San Francisco", "name": "Test Customer", "phone": null, "region": "CA", "street": "1 Main Street", "country": "US", "street2": null, "postalCode": "94105"}', '{"code": "post", "name": "Post", "maxDays": null, "minDays": null}', NULL, NULL, 'JPY', '150', '7.25', false, 8955, 0, 675, 698, 10328, '2026-12-21 13:31:43.639+00', '2026-12-21 12:31:43.639+00');
INSERT INTO public.payments VALUES
	('01a29896-1749-76f8-98a3-a9e0b58a18b8', '01a29896-1723-726b-adb5-d2b0229e9693', 'ORD-DSJZPPX5QG', 'PENDING', 'USD', 6886, 0, 'sandbox', '{"kind": "card", "token": "tok_pending"}', 'sandbox_charge_01a29896-1749-76f8-98a3-a9e0b58a18b8', NULL, NULL, false, '[]', '2026-12-21 12:31:42.934+00'),
	('01a29896-185b-7319-9e1f-6130406015a2', '01a29896-182a-72c3-aaab-b2be598dbf6b', 'ORD-SCKOM6G8U8', 'SUCCEEDED', 'USD', 6246, 0, 'sandbox', '{"kind": "card", "token": "tok_visa"}', 'sandbox_charge_01a29896-185b-7319-9e1f-6130406015a2', NULL, NULL, true, '[]', '2026-12-21 12:31:43.211+00'),
	('01a29896-197a-7701-8d47-456408d36e6a', '01a29896-193b-70ca-85d1-d93e6018de63', 'ORD-XBYAUCFX7W', 'SUCCEEDED', 'USD', 6886, 500, 'sandbox', '{"kind": "card", "token": "tok_visa"}', 'sandbox_charge_01a29896-197a-7701-8d47-456408d36e6a', NULL, NULL, true, '[{"id": "01a29896-19a0-706e-9d47-e9e9444247af", "note": null, "amount": 500, "status": "SUCCEEDED", "restock": [{"sku": "TEE-M", "quantity": 1}], "createdAt": "2026-12-21T12:31:43.527Z", "reference": "sandbox_refund_01a29896-19a0-706e-9d47-e9e9444247af", "failureReason": null}]', '2026-12-21 12:31:43.485+00'),
	('01a29896-1a30-716e-8d87-0da3244f0487', '01a29896-1a17-752c-9f71-2c647d8131aa', 'ORD-YWDUYH82F1', 'SUCCEEDED', 'JPY', 10328, 0, 'sandbox', '{"kind": "card", "token": "tok_visa"}', 'sandbox_charge_01a29896-1a30-716e-8d87-0da3244f0487', NULL, NULL, true, '[]', '2026-12-21 12:31:43.668+00');
INSERT INTO public.products VALUES
	('01a29896-1389-7492-bdb8-6b702a6f6f30', 'cafe-tee', 'Café tee', '', NULL, 'ACTIVE', NULL, NULL, '["cotton"]', '[]', 1, 'cafe tee', 1990, '''cafe'':1A ''cotton'':1B ''m'':1B ''s'':1B ''tee'':1A ''teem'':1B ''tees'':1B');
INSERT INTO public.refresh_tokens VALUES
	('505b77016f53f15297a813ee57da04fe03b2202f9360824dcc2ebac1c14151b5', '01a29896-1250-71c2-8943-e35baa15f144', NULL),
	('285ae674fe1608efc4821ed10dd37fae308fe683913ded1754f105ed3c6afab8', '01a29896-15e0-7335-a5ac-f0ed72edeb2f', NULL),
	('105a4a17c8ea3fea4b77a218444f49b6a3731c82d0cb01a905cf9faa552ad3cf', '01a29896-19c5-733c-bd75-b370efc93254', NULL);
INSERT INTO public.search_words VALUES
	(1, 'cafe'),
	(2, 'tee'),
	(3, 'tees'),
	(4, 'teem'),
	(5, 'cotton');
INSERT INTO public.shipping_methods VALUES
	('post', 'Post', '[]', 'USD', 450, NULL, NULL, NULL, NULL);
INSERT INTO public.sign_ins VALUES
	('01a29896-1250-71c2-8943-e35baa15f144', '01a29896-1090-72d5-9917-0d9a9529675f', NULL, '127.0.0.1', '2026-12-21 12:31:41.648+00', '2026-12-21 12:31:41.648+00', '2027-01-20 12:31:41.648+00'),
	('01a29896-15e0-7335-a5ac-f0ed72edeb2f', '01a29896-159d-738a-a592-2af7463e0b34', NULL, '127.0.0.1', '2026-12-21 12:31:42.56+00', '2026-12-21 12:31:42.56+00', '2027-01-20 12:31:42.56+00'),
	('01a29896-19c5-733c-bd75-b370efc93254', NULL, '01a29896-19c5-733c-bd75-b76187bc6011', '127.0.0.1', '2026-12-21 12:31:43.557+00', '2026-12-21 12:31:43.557+00', '2027-01-20 12:31:43.557+00');
INSERT INTO public.stock_movements VALUES
	('01a29896-13e5-7085-8022-2bf7718a70be', '01a29896-1389-7492-bdb8-6cf902b52313', 20, 'CREATED', NULL, '2026-12-21 12:31:41.925308+00'),
	('01a29896-13e5-7085-8022-2df4176c3039', '01a29896-138a-7502-bfcb-da823183256f', 20, 'CREATED', NULL, '2026-12-21 12:31:41.925308+00'),
	('01a29896-1432-77d5-80a5-04f42b51e763', '01a29896-1389-7492-bdb8-6cf902b52313', -2, 'ADJUSTED', NULL, '2026-12-21 12:31:42.119593+00'),
	('01a29896-16b8-72f3-b96e-3e52d06dd66d', '01a29896-1389-7492-bdb8-6cf902b52313', -2, 'RESERVED', '01a29896-16a7-7021-861d-d4eedbae0729', '2026-12-21 12:31:42.735681+00'),
	('01a29896-16b8-72f3-b96e-4025dbf7efc7', '01a29896-138a-7502-bfcb-da823183256f', -1, 'RESERVED', '01a29896-16a7-7021-861d-d4eedbae0729', '2026-12-21 12:31:42.735681+00'),
	('01a29896-1729-754f-acdf-ba597b6a2d22', '01a29896-1389-7492-bdb8-6cf902b52313', -2, 'RESERVED', '01a29896-1723-726b-adb5-d2b0229e9693', '2026-12-21 12:31:42.873855+00'),
	('01a29896-1729-754f-acdf-bf028a4cfe55', '01a29896-138a-7502-bfcb-da823183256f', -1, 'RESERVED', '01a29896-1723-726b-adb5-d2b0229e9693', '2026-12-21 12:31:42.873855+00'),
	('01a29896-17b6-7399-a054-b76a6919ee69', '01a29896-1389-7492-bdb8-6cf902b52313', -2, 'RESERVED', '01a29896-17b0-7205-b541-9de8c5322d9d', '2026-12-21 12:31:43.021274+00'),
	('01a29896-17b6-7399-a054-bad843100230', '01a29896-138a-7502-bfcb-da823183256f', -1, 'RESERVED', '01a29896-17b0-7205-b541-9de8c5322d9d', '2026-12-21 12:31:43.021274+00'),
	('01a29896-17ea-75ba-9040-4e659e67f6a1', '01a29896-1389-7492-bdb8-6cf902b52313', 2, 'RELEASED', '01a29896-17b0-7205-b541-9de8c5322d9d', '2026-12-21 12:31:43.064965+00'),
	('01a29896-17ea-75ba-9040-518eccf1e64d', '01a29896-138a-7502-bfcb-da823183256f', 1, 'RELEASED', '01a29896-17b0-7205-b541-9de8c5322d9d', '2026-12-21 12:31:43.064965+00'),
	('01a29896-1830-721a-840d-f9f374231835', '01a29896-1389-7492-bdb8-6cf902b52313', -2, 'RESERVED', '01a29896-182a-72c3-aaab-b2be598dbf6b', '2026-12-21 12:31:43.137326+00'),
	('01a29896-1830-721a-840d-fc49853a0cd3', '01a29896-138a-7502-bfcb-da823183256f', -1, 'RESERVED', '01a29896-182a-72c3-aaab-b2be598dbf6b', '2026-12-21 12:31:43.137326+00'),
	('01a29896-1944-72ce-acf5-193d572400df', '01a29896-1389-7492-bdb8-6cf902b52313', -2, 'RESERVED', '01a29896-193b-70ca-85d1-d93e6018de63', '2026-12-21 12:31:43.384573+00'),
	('01a29896-1944-72ce-acf5-1e061ff7a40e', '01a29896-138a-7502-bfcb-da823183256f', -1, 'RESERVED', '01a29896-193b-70ca-85d1-d93e6018de63', '2026-12-21 12:31:43.384573+00'),
	('01a29896-19b3-7403-bfc9-6f79a5f0e5e8', '01a29896-138a-7502-bfcb-da823183256f', 1, 'RESTOCKED', '01a29896-193b-70ca-85d1-d93e6018de63', '2026-12-21 12:31:43.533649+00'),
	('01a29896-1a1d-7152-ab52-783aa111b64c', '01a29896-1389-7492-bdb8-6cf902b52313', -2, 'RESERVED', '01a29896-1a17-752c-9f71-2c647d8131aa', '2026-12-21 12:31:43.635417+00'),
	('01a29896-1a1d-7152-ab52-7fe69ef997c7', '01a29896-138a-7502-bfcb-da823183256f', -1, 'RESERVED', '01a29896-1a17-752c-9f71-2c647d8131aa', '2026-12-21 12:31:43.635417+00');
INSERT INTO public.tax_rates VALUES
	('01a29896-146a-75b2-b5fb-0e70fababdac', 'US', 'CA', '7.25', true);
INSERT INTO public.users VALUES
	('01a29896-1090-72d5-9917-0d9a9529675f', 'admin@example.com', false, '$argon2id$v=19$m=19456,t=2,p=1$2voveGHnvR4GKobyvAfyug$6njt7SyPlc/NAh6zXBohmGNrWU/Sheimt41Ii+jkq7M', 'Admin', NULL, 'en', 'ADMIN', true, '[]', '2026-12-21 12:31:41.2+00'),
	('01a29896-159d-738a-a592-2af7463e0b34', 'customer@example.com', false, '$argon2id$v=19$m=19456,t=2,p=1$jCsC/Y/7QDdf/BsWCzEReQ$KdivrczUJG4kJ7IOvnl2cHY1wZe/4wOgwnLEXAaYF2Y', 'Test Customer', NULL, 'en', 'CUSTOMER', true, '[{"city": "San Francisco", "name": "Test Customer", "phone": null, "region": "CA", "street": "1 Main Street", "country": "US", "street2": null, "postalCode": "94105"}]', '2026-12-21 12:31:42.493+00');
INSERT INTO public.variants VALUES
	('01a29896-138a-7502-bfcb-da823183256f', '01a29896-1389-7492-bdb8-6b702a6f6f30', 1, 'TEE-M', '[{"name": "Size", "value": "M"}]', 'USD', 1990, NULL, '{}', 16, 'DENY', NULL, NULL, false),
	('01a29896-1389-7492-bdb8-6cf902b52313', '01a29896-1389-7492-bdb8-6b702a6f6f30', 0, 'TEE-S', '[{"name": "Size", "value": "S"}]', 'USD', 1990, NULL, '{}', 8, 'DENY', NULL, NULL, false);
INSERT INTO public.webhook_deliveries VALUES
	('01a29896-1887-70fd-8426-60e222402c4b', '01a29896-12c1-72fd-a0b1-6591a786bd19', '01a29896-1887-70fd-8426-60018c43e2ab', 'PENDING', '[]', '2026-12-21 12:31:43.221323+00'),
	('01a29896-1989-7600-ac68-fdaf809ee9ac', '01a29896-12c1-72fd-a0b1-6591a786bd19', '01a29896-1989-7600-ac68-fd17b72308c3', 'PENDING', '[]', '2026-12-21 12:31:43.493399+00'),
	('01a29896-1a40-7543-a559-b83179a375e2', '01a29896-12c1-72fd-a0b1-6591a786bd19', '01a29896-1a40-7543-a559-b8f9cc9668cc', 'PENDING', '[]', '2026-12-21 12:31:43.67266+00');
INSERT INTO public.webhooks VALUES
	('01a29896-12c1-72fd-a0b1-6591a786bd19', 'http://127.0.0.1:4100/events', '["order.paid"]', 'whsec_9Be+jqhImZjl9s7d4kMa8R006cHF+/IqzjZ8JDVMaRo=', '2026-12-21 12:31:41.762+00');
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
