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
	(1, NULL, 1, '{"input":{"userId":"01a2996c-9cf5-75f4-abf8-230cee011e1d"},"requestId":"01a2996c-9cef-718f-89de-456db5b67b7e"}', 0, '2026-12-21 16:26:01.863059+00', 0, 12, NULL, '2026-12-21 16:26:01.863059+00', '2026-12-21 16:26:01.863059+00', NULL, NULL, NULL, 0, NULL, DEFAULT),
	(2, NULL, 2, '{"input":{"orderNumber":"ORD-PC6I5WQELD"},"requestId":"01a2996c-9d3a-73bd-be2d-ce15b07213a9"}', 0, '2026-12-21 17:26:01.925+00', 0, 25, NULL, '2026-12-21 16:26:01.919389+00', '2026-12-21 16:26:01.919389+00', 'expire:01a2996c-9d45-719e-b567-7670170ccab8', NULL, NULL, 0, NULL, DEFAULT),
	(3, NULL, 2, '{"input":{"orderNumber":"ORD-RZGYURAKH2"},"requestId":"01a2996c-9d67-72af-948a-855c9575959f"}', 0, '2026-12-21 17:26:01.963+00', 0, 25, NULL, '2026-12-21 16:26:01.960518+00', '2026-12-21 16:26:01.960518+00', 'expire:01a2996c-9d6b-7450-bdb2-f89795f4f852', NULL, NULL, 0, NULL, DEFAULT),
	(4, NULL, 4, '{"input":{"paymentId":"01a2996c-9d78-7750-a4f0-a3bbf8d125cc"},"requestId":"01a2996c-9d74-735b-8451-1a0e2a3c6120"}', 0, '2026-12-21 16:26:13.983+00', 0, 25, NULL, '2026-12-21 16:26:01.978421+00', '2026-12-21 16:26:01.978421+00', 'charge:01a2996c-9d78-7750-a4f0-a3bbf8d125cc', NULL, NULL, 0, NULL, DEFAULT),
	(8, NULL, 8, '{"input" : {"deliveryId" : "01a2996c-9de9-747a-8050-08336b2e74e9", "attemptsMade" : 0}, "requestId" : "01a2996c-9ddc-7164-bde5-17131ce4ac87"}', 10, '2026-12-21 16:26:02.084547+00', 0, 25, NULL, '2026-12-21 16:26:02.084547+00', '2026-12-21 16:26:02.084547+00', NULL, NULL, NULL, 0, NULL, DEFAULT),
	(9, NULL, 9, '{"input":{"orderNumber":"ORD-LRTBBRCFN5"},"requestId":"01a2996c-9ddc-7164-bde5-17131ce4ac87"}', 0, '2026-12-21 16:26:02.084547+00', 0, 12, NULL, '2026-12-21 16:26:02.084547+00', '2026-12-21 16:26:02.084547+00', NULL, NULL, NULL, 0, NULL, DEFAULT),
	(10, NULL, 10, '{"input":{"orderNumber":"ORD-LRTBBRCFN5","shipmentId":"01a2996c-9dfa-7484-8340-be95fa98ce8e"},"requestId":"01a2996c-9def-744f-9bff-a5a8fc580cd3"}', 0, '2026-12-21 16:26:02.104638+00', 0, 12, NULL, '2026-12-21 16:26:02.104638+00', '2026-12-21 16:26:02.104638+00', NULL, NULL, NULL, 0, NULL, DEFAULT),
	(13, NULL, 8, '{"input" : {"deliveryId" : "01a2996c-9e40-7671-976e-84dc9c9f5ee4", "attemptsMade" : 0}, "requestId" : "01a2996c-9e34-7017-90d4-2a94cf6576fb"}', 10, '2026-12-21 16:26:02.172188+00', 0, 25, NULL, '2026-12-21 16:26:02.172188+00', '2026-12-21 16:26:02.172188+00', NULL, NULL, NULL, 0, NULL, DEFAULT),
	(14, NULL, 9, '{"input":{"orderNumber":"ORD-N3VT0GAHWA"},"requestId":"01a2996c-9e34-7017-90d4-2a94cf6576fb"}', 0, '2026-12-21 16:26:02.172188+00', 0, 12, NULL, '2026-12-21 16:26:02.172188+00', '2026-12-21 16:26:02.172188+00', NULL, NULL, NULL, 0, NULL, DEFAULT),
	(18, NULL, 8, '{"input" : {"deliveryId" : "01a2996c-9e9f-7782-9279-2f9a1a0221f3", "attemptsMade" : 0}, "requestId" : "01a2996c-9e97-741b-b8d7-9c8cb776a9f3"}', 10, '2026-12-21 16:26:02.267898+00', 0, 25, NULL, '2026-12-21 16:26:02.267898+00', '2026-12-21 16:26:02.267898+00', NULL, NULL, NULL, 0, NULL, DEFAULT),
	(19, NULL, 9, '{"input":{"orderNumber":"ORD-PCEJ4980VI"},"requestId":"01a2996c-9e97-741b-b8d7-9c8cb776a9f3"}', 0, '2026-12-21 16:26:02.267898+00', 0, 12, NULL, '2026-12-21 16:26:02.267898+00', '2026-12-21 16:26:02.267898+00', NULL, NULL, NULL, 0, NULL, DEFAULT);
INSERT INTO graphile_worker._private_tasks OVERRIDING SYSTEM VALUE VALUES
	(1, 'mailVerification'),
	(2, 'expireOrder'),
	(4, 'settleCharge'),
	(8, 'deliverWebhook'),
	(9, 'mailOrderConfirmation'),
	(10, 'mailShippingNotice'),
	(15, 'settleRefund');
INSERT INTO graphile_worker.migrations VALUES
	(1, '2026-12-21 16:26:01.165578+00', true),
	(2, '2026-12-21 16:26:01.173714+00', false),
	(3, '2026-12-21 16:26:01.177548+00', true),
	(4, '2026-12-21 16:26:01.180137+00', false),
	(5, '2026-12-21 16:26:01.182052+00', false),
	(6, '2026-12-21 16:26:01.184075+00', false),
	(7, '2026-12-21 16:26:01.186122+00', false),
	(8, '2026-12-21 16:26:01.187933+00', false),
	(9, '2026-12-21 16:26:01.189847+00', false),
	(10, '2026-12-21 16:26:01.190928+00', false),
	(11, '2026-12-21 16:26:01.191777+00', true),
	(12, '2026-12-21 16:26:01.206014+00', false),
	(13, '2026-12-21 16:26:01.207325+00', true),
	(14, '2026-12-21 16:26:01.209648+00', true),
	(15, '2026-12-21 16:26:01.211397+00', false),
	(16, '2026-12-21 16:26:01.212655+00', true),
	(17, '2026-12-21 16:26:01.215407+00', false),
	(18, '2026-12-21 16:26:01.217723+00', false),
	(19, '2026-12-21 16:26:01.219629+00', true);
INSERT INTO public.api_keys VALUES
	('01a2996c-9be7-72d2-a7cb-68c536c5c406', 'Warehouse', 'twk_vwSupP', 'd07a1ff69670fb9941c798f601ef3e103722547e1df1c80a547cff53120ce5a6', '["CATALOG_READ"]', 6000, '01a2996c-9b09-76e8-b35d-aef44c9d45af', '2026-12-21 16:26:01.575+00', NULL, NULL);
INSERT INTO public.audit_entries VALUES
	('01a2996c-9b9f-72cc-98c9-1088ef363169', 'loggedIn', 'anonymous', NULL, '01a2996c-9b09-76e8-b35d-aef44c9d45af', '[]', '01a2996c-9b56-7080-be65-3659c1fc8d7d', '2026-12-21 16:26:01.504+00'),
	('01a2996c-9bd1-7614-9412-1471f76dbfa4', 'createWebhook', 'user', '01a2996c-9b09-76e8-b35d-aef44c9d45af', '01a2996c-9bcf-768e-922e-a10a9a0d4e12', '[{"field": "url", "value": null}, {"field": "eventTypes.0", "value": "order.paid"}]', '01a2996c-9bc5-7133-b6c9-5ef0cd766d38', '2026-12-21 16:26:01.554+00'),
	('01a2996c-9be9-76d1-9ece-9b1363faad09', 'createApiKey', 'user', '01a2996c-9b09-76e8-b35d-aef44c9d45af', '01a2996c-9be7-72d2-a7cb-68c536c5c406', '[{"field": "name", "value": null}, {"field": "scopes.0", "value": "CATALOG_READ"}, {"field": "expiresAt", "value": "null"}, {"field": "operationsPerMinute", "value": "6000"}]', '01a2996c-9bdd-70ab-ae4e-a805af6d96e2', '2026-12-21 16:26:01.577+00'),
	('01a2996c-9c80-744f-8a6e-e31b8ac582e2', 'createProduct', 'user', '01a2996c-9b09-76e8-b35d-aef44c9d45af', '01a2996c-9c44-723a-8f05-28630580c571', '[{"field": "name", "value": null}, {"field": "slug", "value": "null"}, {"field": "description", "value": "null"}, {"field": "descriptionHtml", "value": "null"}, {"field": "status", "value": "ACTIVE"}, {"field": "vendor", "value": "null"}, {"field": "category", "value": "null"}, {"field": "tags.0", "value": null}, {"field": "variants.0.sku", "value": "TEE-S"}, {"field": "variants.0.options.0.name", "value": null}, {"field": "variants.0.options.0.value", "value": null}, {"field": "variants.0.price", "value": "19.90 USD"}, {"field": "variants.0.free", "value": "false"}, {"field": "variants.0.compareAtPrice", "value": "null"}, {"field": "variants.0.stock", "value": "20"}, {"field": "variants.0.stockPolicy", "value": "DENY"}, {"field": "variants.0.barcode", "value": "null"}, {"field": "variants.0.weightGrams", "value": "null"}, {"field": "variants.1.sku", "value": "TEE-M"}, {"field": "variants.1.options.0.name", "value": null}, {"field": "variants.1.options.0.value", "value": null}, {"field": "variants.1.price", "value": "19.90 USD"}, {"field": "variants.1.free", "value": "false"}, {"field": "variants.1.compareAtPrice", "value": "null"}, {"field": "variants.1.stock", "value": "20"}, {"field": "variants.1.stockPolicy", "value": "DENY"}, {"field": "variants.1.barcode", "value": "null"}, {"field": "variants.1.weightGrams", "value": "null"}]', '01a2996c-9bf2-73a8-90d8-3abfdb87191d', '2026-12-21 16:26:01.729+00'),
	('01a2996c-9c95-762e-b319-083cfc5862bb', 'adjustStock', 'user', '01a2996c-9b09-76e8-b35d-aef44c9d45af', 'TEE-S', '[{"field": "sku", "value": "TEE-S"}, {"field": "delta", "value": "-2"}, {"field": "idempotencyKey", "value": "null"}]', '01a2996c-9c88-7227-8908-70c89f977219', '2026-12-21 16:26:01.749+00'),
	('01a2996c-9ca7-7557-889b-cfdbb9113056', 'setTaxRate', 'user', '01a2996c-9b09-76e8-b35d-aef44c9d45af', '01a2996c-9ca4-7273-8d1e-1f8c8b6eae23', '[{"field": "country", "value": "US"}, {"field": "region", "value": null}, {"field": "percent", "value": "7.25"}, {"field": "appliesToShipping", "value": "true"}]', '01a2996c-9c9b-71ee-9ab9-f40a43985ab1', '2026-12-21 16:26:01.767+00'),
	('01a2996c-9cc2-7424-8cf6-d8256d327362', 'setShippingMethod', 'user', '01a2996c-9b09-76e8-b35d-aef44c9d45af', NULL, '[{"field": "code", "value": "post"}, {"field": "name", "value": null}, {"field": "price", "value": "4.50 USD"}, {"field": "pricePerKg", "value": "null"}, {"field": "freeAbove", "value": "null"}, {"field": "minDays", "value": "null"}, {"field": "maxDays", "value": "null"}]', '01a2996c-9cb0-74a9-81ee-5cf790baaea8', '2026-12-21 16:26:01.794+00'),
	('01a2996c-9cd4-701f-98f6-1681ce85039c', 'setExchangeRate', 'user', '01a2996c-9b09-76e8-b35d-aef44c9d45af', NULL, '[{"field": "currency", "value": "JPY"}, {"field": "rate", "value": "150"}]', '01a2996c-9cc8-7632-aa3e-a55988850e27', '2026-12-21 16:26:01.812+00'),
	('01a2996c-9ce8-75ab-a16f-64338d525453', 'createDiscount', 'user', '01a2996c-9b09-76e8-b35d-aef44c9d45af', '01a2996c-9ce1-739e-a9bd-7fcd99aa50b4', '[{"field": "code", "value": "TENTH"}, {"field": "percentOff", "value": "10"}, {"field": "amountOff", "value": "null"}, {"field": "minimumSpend", "value": "null"}, {"field": "startsAt", "value": "null"}, {"field": "endsAt", "value": "null"}, {"field": "usageLimit", "value": "null"}, {"field": "perCustomerLimit", "value": "null"}]', '01a2996c-9cda-730f-a1a2-6d5472eb6840', '2026-12-21 16:26:01.832+00'),
	('01a2996c-9e00-75eb-815c-c9d54817bc5b', 'shipOrder', 'user', '01a2996c-9b09-76e8-b35d-aef44c9d45af', 'ORD-LRTBBRCFN5', '[{"field": "orderNumber", "value": "ORD-LRTBBRCFN5"}, {"field": "lines", "value": "null"}, {"field": "carrier", "value": null}, {"field": "trackingNumber", "value": null}, {"field": "idempotencyKey", "value": "null"}]', '01a2996c-9def-744f-9bff-a5a8fc580cd3', '2026-12-21 16:26:02.112+00'),
	('01a2996c-9e0d-76dc-b466-2021d6994997', 'markOrderDelivered', 'user', '01a2996c-9b09-76e8-b35d-aef44c9d45af', 'ORD-LRTBBRCFN5', '[{"field": "orderNumber", "value": "ORD-LRTBBRCFN5"}]', '01a2996c-9e05-717b-aac8-c23d02bc091b', '2026-12-21 16:26:02.125+00'),
	('01a2996c-9e5c-736d-b238-3a437f469922', 'refundPayment', 'user', '01a2996c-9b09-76e8-b35d-aef44c9d45af', '01a2996c-9e35-7702-b63e-ef225532c4ce', '[{"field": "paymentId", "value": "01a2996c-9e35-7702-b63e-ef225532c4ce"}, {"field": "amount", "value": "5.00 USD"}, {"field": "restock.0.sku", "value": "TEE-M"}, {"field": "restock.0.quantity", "value": "1"}, {"field": "returned", "value": "false"}, {"field": "note", "value": "null"}, {"field": "idempotencyKey", "value": "null"}]', '01a2996c-9e46-7103-95b9-bd9e52d29ae5', '2026-12-21 16:26:02.204+00');
INSERT INTO public.carts VALUES
	('01a2996c-9e64-722d-a919-cc7070b67310', 'JPY', '[]'),
	('01a2996c-9cf5-75f4-abf8-230cee011e1d', NULL, '[{"id": "01a2996c-9ea8-71af-a0d4-de3916f2e804", "quantity": 1, "variantId": "01a2996c-9c44-723a-8f05-329a2ada1108"}]');
INSERT INTO public.discounts VALUES
	('01a2996c-9ce1-739e-a9bd-7fcd99aa50b4', 'TENTH', NULL, '10', NULL, NULL, NULL, NULL, NULL, NULL, true);
INSERT INTO public.events VALUES
	('01a2996c-9c7a-76ec-94bc-1cc7389e4ad4', 'product.changed', '{"slug": "cafe-tee", "productId": "01a2996c-9c44-723a-8f05-28630580c571"}', '2026-12-21 16:26:01.609456+00'),
	('01a2996c-9c7f-7628-9e5c-841100429db7', 'stock.changed', '{"sku": "TEE-M", "stock": 20}', '2026-12-21 16:26:01.609456+00'),
	('01a2996c-9c7f-7628-9e5c-89e1fa09ad7b', 'stock.changed', '{"sku": "TEE-S", "stock": 20}', '2026-12-21 16:26:01.609456+00'),
	('01a2996c-9c94-753d-879f-97c1719e8433', 'stock.changed', '{"sku": "TEE-S", "stock": 18}', '2026-12-21 16:26:01.744682+00'),
	('01a2996c-9cd3-74ae-a05a-ac9d40c62a18', 'exchange_rate.changed', '{"currency": "JPY"}', '2026-12-21 16:26:01.808012+00'),
	('01a2996c-9d4c-7113-af6a-96b497766fba', 'stock.changed', '{"sku": "TEE-M", "stock": 19}', '2026-12-21 16:26:01.919389+00'),
	('01a2996c-9d4c-7113-af6a-997d46497385', 'stock.changed', '{"sku": "TEE-S", "stock": 16}', '2026-12-21 16:26:01.919389+00'),
	('01a2996c-9d4d-7347-a73c-74956b9710ef', 'order.placed', '{"status": "PENDING", "orderNumber": "ORD-PC6I5WQELD"}', '2026-12-21 16:26:01.919389+00'),
	('01a2996c-9d6e-7529-97e6-b25f85f5ff21', 'stock.changed', '{"sku": "TEE-M", "stock": 18}', '2026-12-21 16:26:01.960518+00'),
	('01a2996c-9d6e-7529-97e6-b5ee6eff0827', 'stock.changed', '{"sku": "TEE-S", "stock": 14}', '2026-12-21 16:26:01.960518+00'),
	('01a2996c-9d6e-7529-97e6-ba57259444fd', 'order.placed', '{"status": "PENDING", "orderNumber": "ORD-RZGYURAKH2"}', '2026-12-21 16:26:01.960518+00'),
	('01a2996c-9da4-7217-9193-a95f97099ea1', 'stock.changed', '{"sku": "TEE-M", "stock": 17}', '2026-12-21 16:26:02.014567+00'),
	('01a2996c-9da4-7217-9193-aec02aba18dc', 'stock.changed', '{"sku": "TEE-S", "stock": 12}', '2026-12-21 16:26:02.014567+00'),
	('01a2996c-9da5-769e-a099-9a3bab2c8a5c', 'order.placed', '{"status": "PENDING", "orderNumber": "ORD-BBNZYC3431"}', '2026-12-21 16:26:02.014567+00'),
	('01a2996c-9db4-7647-b215-5fa0a171c02a', 'stock.changed', '{"sku": "TEE-M", "stock": 18}', '2026-12-21 16:26:02.030521+00'),
	('01a2996c-9db4-7647-b215-61792e40b550', 'stock.changed', '{"sku": "TEE-S", "stock": 14}', '2026-12-21 16:26:02.030521+00'),
	('01a2996c-9db4-7647-b215-6639b37f0c24', 'order.cancelled', '{"status": "CANCELLED", "orderNumber": "ORD-BBNZYC3431"}', '2026-12-21 16:26:02.030521+00'),
	('01a2996c-9dd2-72da-88a6-ea4b7ced3baa', 'stock.changed', '{"sku": "TEE-M", "stock": 17}', '2026-12-21 16:26:02.059047+00'),
	('01a2996c-9dd2-72da-88a6-ef1216d9ac6a', 'stock.changed', '{"sku": "TEE-S", "stock": 12}', '2026-12-21 16:26:02.059047+00'),
	('01a2996c-9dd3-7184-b6d7-874152e592ee', 'order.placed', '{"status": "PENDING", "orderNumber": "ORD-LRTBBRCFN5"}', '2026-12-21 16:26:02.059047+00'),
	('01a2996c-9de9-747a-8050-089a58491bb6', 'order.paid', '{"status": "CONFIRMED", "orderNumber": "ORD-LRTBBRCFN5"}', '2026-12-21 16:26:02.084547+00'),
	('01a2996c-9dfe-764a-9458-9891de70a1fe', 'order.shipped', '{"status": "SHIPPED", "orderNumber": "ORD-LRTBBRCFN5"}', '2026-12-21 16:26:02.104638+00'),
	('01a2996c-9e0c-76fa-a4eb-8a9553b4fc7f', 'order.delivered', '{"status": "DELIVERED", "orderNumber": "ORD-LRTBBRCFN5"}', '2026-12-21 16:26:02.121455+00'),
	('01a2996c-9e2d-76ab-a2c9-c0f0e957b28b', 'stock.changed', '{"sku": "TEE-M", "stock": 16}', '2026-12-21 16:26:02.148264+00'),
	('01a2996c-9e2d-76ab-a2c9-c7ecc49f4ac1', 'stock.changed', '{"sku": "TEE-S", "stock": 10}', '2026-12-21 16:26:02.148264+00'),
	('01a2996c-9e2e-74b1-9da4-9ddb7adbabfc', 'order.placed', '{"status": "PENDING", "orderNumber": "ORD-N3VT0GAHWA"}', '2026-12-21 16:26:02.148264+00'),
	('01a2996c-9e40-7671-976e-84bf2056ece7', 'order.paid', '{"status": "CONFIRMED", "orderNumber": "ORD-N3VT0GAHWA"}', '2026-12-21 16:26:02.172188+00'),
	('01a2996c-9e5b-77c4-bcf0-951f29480cf0', 'stock.changed', '{"sku": "TEE-M", "stock": 17}', '2026-12-21 16:26:02.197006+00'),
	('01a2996c-9e5b-77c4-bcf0-99e449793209', 'order.refunded', '{"status": "CONFIRMED", "orderNumber": "ORD-N3VT0GAHWA"}', '2026-12-21 16:26:02.197006+00'),
	('01a2996c-9e8f-7566-84c9-4ee32ccc1833', 'stock.changed', '{"sku": "TEE-M", "stock": 16}', '2026-12-21 16:26:02.250636+00'),
	('01a2996c-9e8f-7566-84c9-53588ea50a09', 'stock.changed', '{"sku": "TEE-S", "stock": 8}', '2026-12-21 16:26:02.250636+00'),
	('01a2996c-9e90-77be-8298-19d3fbaba818', 'order.placed', '{"status": "PENDING", "orderNumber": "ORD-PCEJ4980VI"}', '2026-12-21 16:26:02.250636+00'),
	('01a2996c-9e9f-7782-9279-2f575459cbad', 'order.paid', '{"status": "CONFIRMED", "orderNumber": "ORD-PCEJ4980VI"}', '2026-12-21 16:26:02.267898+00');
INSERT INTO public.exchange_rates VALUES
	('JPY', '150');
INSERT INTO public.idempotency_keys VALUES
	('01a2996c-9cf5-75f4-abf8-230cee011e1d', 'first-order', 'guuxyGsIw3Jlcd3PjkeCmEzeFuWfFx77a5RCkeGqmsA', '01a2996c-9d3d-721e-9669-4c6cdc3d8308', '{"ok":true,"value":{"id":"01a2996c-9d45-719e-b567-7670170ccab8","number":"ORD-PC6I5WQELD","customerId":"01a2996c-9cf5-75f4-abf8-230cee011e1d","email":"customer@example.com","locale":"en","status":"PENDING","lines":[{"variantId":"01a2996c-9c44-723a-8f05-2fad0b654f9c","sku":"TEE-S","name":"Café tee","options":[{"name":"Size","value":"S"}],"quantity":2,"unitPrice":{"minor":{"$bigint":"1990"},"currency":"USD"},"total":{"minor":{"$bigint":"3980"},"currency":"USD"},"discount":{"minor":{"$bigint":"0"},"currency":"USD"},"tax":{"minor":{"$bigint":"289"},"currency":"USD"},"reserved":true,"shipped":0,"restocked":0,"returned":0},{"variantId":"01a2996c-9c44-723a-8f05-329a2ada1108","sku":"TEE-M","name":"Café tee","options":[{"name":"Size","value":"M"}],"quantity":1,"unitPrice":{"minor":{"$bigint":"1990"},"currency":"USD"},"total":{"minor":{"$bigint":"1990"},"currency":"USD"},"discount":{"minor":{"$bigint":"0"},"currency":"USD"},"tax":{"minor":{"$bigint":"144"},"currency":"USD"},"reserved":true,"shipped":0,"restocked":0,"returned":0}],"shippingAddress":{"name":"Test Customer","street":"1 Main Street","street2":null,"city":"San Francisco","region":"CA","postalCode":"94105","country":"US","phone":null},"shippingMethod":{"code":"post","name":"Post","minDays":null,"maxDays":null},"discountId":null,"discountCode":null,"exchangeRate":"1","taxPercent":"7.25","pricesIncludeTax":false,"subtotal":{"minor":{"$bigint":"5970"},"currency":"USD"},"discount":{"minor":{"$bigint":"0"},"currency":"USD"},"shipping":{"minor":{"$bigint":"450"},"currency":"USD"},"tax":{"minor":{"$bigint":"466"},"currency":"USD"},"total":{"minor":{"$bigint":"6886"},"currency":"USD"},"shipments":[],"history":[{"step":"PLACED","status":"PENDING","at":{"$date":"2026-12-21T16:26:01.925Z"}}],"expiresAt":{"$date":"2026-12-21T17:26:01.925Z"},"createdAt":{"$date":"2026-12-21T16:26:01.925Z"}}}', '2026-12-21 16:26:13.919389+00', '2026-12-21 16:26:01.919389+00');
INSERT INTO public.mikro_orm_migrations VALUES
	(1, '0001-core', '2026-12-21 16:26:01.246501+00'),
	(2, '0002-catalog', '2026-12-21 16:26:01.246501+00'),
	(3, '0003-accounts', '2026-12-21 16:26:01.246501+00'),
	(4, '0004-orders', '2026-12-21 16:26:01.246501+00'),
	(5, '0005-access', '2026-12-21 16:26:01.246501+00'),
	(6, '0006-events', '2026-12-21 16:26:01.246501+00'),
	(7, '0007-transfer', '2026-12-21 16:26:01.246501+00');
INSERT INTO public.orders VALUES
	('01a2996c-9d45-719e-b567-7670170ccab8', 'ORD-PC6I5WQELD', '01a2996c-9cf5-75f4-abf8-230cee011e1d', 'customer@example.com', 'en', 'PENDING', '[{"sku": "TEE-S", "tax": 289, "name": "Café tee", "total": 3980, "options": [{"name": "Size", "value": "S"}], "shipped": 0, "discount": 0, "quantity": 2, "reserved": true, "returned": 0, "restocked": 0, "unitPrice": 1990, "variantId": "01a2996c-9c44-723a-8f05-2fad0b654f9c"}, {"sku": "TEE-M", "tax": 144, "name": "Café tee", "total": 1990, "options": [{"name": "Size", "value": "M"}], "shipped": 0, "discount": 0, "quantity": 1, "reserved": true, "returned": 0, "restocked": 0, "unitPrice": 1990, "variantId": "01a2996c-9c44-723a-8f05-329a2ada1108"}]', '[]', '[{"at": "2026-12-21T16:26:01.925Z", "step": "PLACED", "status": "PENDING"}]', '{"city": "San Francisco", "name": "Test Customer", "phone": null, "region": "CA", "street": "1 Main Street", "country": "US", "street2": null, "postalCode": "94105"}', '{"code": "post", "name": "Post", "maxDays": null, "minDays": null}', NULL, NULL, 'USD', '1', '7.25', false, 5970, 0, 450, 466, 6886, '2026-12-21 17:26:01.925+00', '2026-12-21 16:26:01.925+00'),
	('01a2996c-9d6b-7450-bdb2-f89795f4f852', 'ORD-RZGYURAKH2', '01a2996c-9cf5-75f4-abf8-230cee011e1d', 'customer@example.com', 'en', 'PENDING', '[{"sku": "TEE-S", "tax": 289, "name": "Café tee", "total": 3980, "options": [{"name": "Size", "value": "S"}], "shipped": 0, "discount": 0, "quantity": 2, "reserved": true, "returned": 0, "restocked": 0, "unitPrice": 1990, "variantId": "01a2996c-9c44-723a-8f05-2fad0b654f9c"}, {"sku": "TEE-M", "tax": 144, "name": "Café tee", "total": 1990, "options": [{"name": "Size", "value": "M"}], "shipped": 0, "discount": 0, "quantity": 1, "reserved": true, "returned": 0, "restocked": 0, "unitPrice": 1990, "variantId": "01a2996c-9c44-723a-8f05-329a2ada1108"}]', '[]', '[{"at": "2026-12-21T16:26:01.963Z", "step": "PLACED", "status": "PENDING"}]', '{"city": "San Francisco", "name": "Test Customer", "phone": null, "region": "CA", "street": "1 Main Street", "country": "US", "street2": null, "postalCode": "94105"}', '{"code": "post", "name": "Post", "maxDays": null, "minDays": null}', NULL, NULL, 'USD', '1', '7.25', false, 5970, 0, 450, 466, 6886, '2026-12-21 17:26:01.963+00', '2026-12-21 16:26:01.963+00'),
	('01a2996c-9da1-7408-a690-fcc536b37379', 'ORD-BBNZYC3431', '01a2996c-9cf5-75f4-abf8-230cee011e1d', 'customer@example.com', 'en', 'CANCELLED', '[{"sku": "TEE-S", "tax": 289, "name": "Café tee", "total": 3980, "options": [{"name": "Size", "value": "S"}], "shipped": 0, "discount": 0, "quantity": 2, "reserved": true, "returned": 0, "restocked": 2, "unitPrice": 1990, "variantId": "01a2996c-9c44-723a-8f05-2fad0b654f9c"}, {"sku": "TEE-M", "tax": 144, "name": "Café tee", "total": 1990, "options": [{"name": "Size", "value": "M"}], "shipped": 0, "discount": 0, "quantity": 1, "reserved": true, "returned": 0, "restocked": 1, "unitPrice": 1990, "variantId": "01a2996c-9c44-723a-8f05-329a2ada1108"}]', '[]', '[{"at": "2026-12-21T16:26:02.017Z", "step": "PLACED", "status": "PENDING"}, {"at": "2026-12-21T16:26:02.032Z", "step": "CANCELLED", "status": "CANCELLED"}]', '{"city": "San Francisco", "name": "Test Customer", "phone": null, "region": "CA", "street": "1 Main Street", "country": "US", "street2": null, "postalCode": "94105"}', '{"code": "post", "name": "Post", "maxDays": null, "minDays": null}', NULL, NULL, 'USD', '1', '7.25', false, 5970, 0, 450, 466, 6886, '2026-12-21 17:26:02.017+00', '2026-12-21 16:26:02.017+00'),
	('01a2996c-9dcf-702f-ba91-916ea1f8d6b8', 'ORD-LRTBBRCFN5', '01a2996c-9cf5-75f4-abf8-230cee011e1d', 'customer@example.com', 'en', 'DELIVERED', '[{"sku": "TEE-S", "tax": 260, "name": "Café tee", "total": 3980, "options": [{"name": "Size", "value": "S"}], "shipped": 2, "discount": 398, "quantity": 2, "reserved": true, "returned": 0, "restocked": 0, "unitPrice": 1990, "variantId": "01a2996c-9c44-723a-8f05-2fad0b654f9c"}, {"sku": "TEE-M", "tax": 130, "name": "Café tee", "total": 1990, "options": [{"name": "Size", "value": "M"}], "shipped": 1, "discount": 199, "quantity": 1, "reserved": true, "returned": 0, "restocked": 0, "unitPrice": 1990, "variantId": "01a2996c-9c44-723a-8f05-329a2ada1108"}]', '[{"id": "01a2996c-9dfa-7484-8340-be95fa98ce8e", "lines": [{"sku": "TEE-S", "quantity": 2}, {"sku": "TEE-M", "quantity": 1}], "carrier": "Post", "createdAt": "2026-12-21T16:26:02.106Z", "trackingNumber": "1"}]', '[{"at": "2026-12-21T16:26:02.063Z", "step": "PLACED", "status": "PENDING"}, {"at": "2026-12-21T16:26:02.086Z", "step": "PAID", "status": "CONFIRMED"}, {"at": "2026-12-21T16:26:02.108Z", "step": "SHIPPED", "status": "SHIPPED"}, {"at": "2026-12-21T16:26:02.122Z", "step": "DELIVERED", "status": "DELIVERED"}]', '{"city": "San Francisco", "name": "Test Customer", "phone": null, "region": "CA", "street": "1 Main Street", "country": "US", "street2": null, "postalCode": "94105"}', '{"code": "post", "name": "Post", "maxDays": null, "minDays": null}', '01a2996c-9ce1-739e-a9bd-7fcd99aa50b4', 'TENTH', 'USD', '1', '7.25', false, 5970, 597, 450, 423, 6246, '2026-12-21 17:26:02.063+00', '2026-12-21 16:26:02.063+00'),
	('01a2996c-9e26-7737-acdf-8f81f8cb6816', 'ORD-N3VT0GAHWA', '01a2996c-9cf5-75f4-abf8-230cee011e1d', 'customer@example.com', 'en', 'CONFIRMED', '[{"sku": "TEE-S", "tax": 289, "name": "Café tee", "total": 3980, "options": [{"name": "Size", "value": "S"}], "shipped": 0, "discount": 0, "quantity": 2, "reserved": true, "returned": 0, "restocked": 0, "unitPrice": 1990, "variantId": "01a2996c-9c44-723a-8f05-2fad0b654f9c"}, {"sku": "TEE-M", "tax": 144, "name": "Café tee", "total": 1990, "options": [{"name": "Size", "value": "M"}], "shipped": 0, "discount": 0, "quantity": 1, "reserved": true, "returned": 0, "restocked": 1, "unitPrice": 1990, "variantId": "01a2996c-9c44-723a-8f05-329a2ada1108"}]', '[]', '[{"at": "2026-12-21T16:26:02.150Z", "step": "PLACED", "status": "PENDING"}, {"at": "2026-12-21T16:26:02.173Z", "step": "PAID", "status": "CONFIRMED"}, {"at": "2026-12-21T16:26:02.200Z", "step": "REFUNDED", "status": "CONFIRMED"}]', '{"city": "San Francisco", "name": "Test Customer", "phone": null, "region": "CA", "street": "1 Main Street", "country": "US", "street2": null, "postalCode": "94105"}', '{"code": "post", "name": "Post", "maxDays": null, "minDays": null}', NULL, NULL, 'USD', '1', '7.25', false, 5970, 0, 450, 466, 6886, '2026-12-21 17:26:02.15+00', '2026-12-21 16:26:02.15+00'),
	('01a2996c-9e8d-76f0-929b-19fe6c528ccc', 'ORD-PCEJ4980VI', '01a2996c-9e64-722d-a919-cc7070b67310', 'guest@example.com', 'en', 'CONFIRMED', '[{"sku": "TEE-S", "tax": 433, "name": "Café tee", "total": 5970, "options": [{"name": "Size", "value": "S"}], "shipped": 0, "discount": 0, "quantity": 2, "reserved": true, "returned": 0, "restocked": 0, "unitPrice": 2985, "variantId": "01a2996c-9c44-723a-8f05-2fad0b654f9c"}, {"sku": "TEE-M", "tax": 216, "name": "Café tee", "total": 2985, "options": [{"name": "Size", "value": "M"}], "shipped": 0, "discount": 0, "quantity": 1, "reserved": true, "returned": 0, "restocked": 0, "unitPrice": 2985, "variantId": "01a2996c-9c44-723a-8f05-329a2ada1108"}]', '[]', '[{"at": "2026-12-21T16:26:02.253Z", "step": "PLACED", "status": "PENDING"}, {"at": "2026-12-21T16:26:02.269Z", "step": "PAID", "status": "CONFIRMED"}]', '{"city": "San Francisco", "name": "Test Customer", "phone": null, "region": "CA", "street": "1 Main Street", "country": "US", "street2": null, "postalCode": "94105"}', '{"code": "post", "name": "Post", "maxDays": null, "minDays": null}', NULL, NULL, 'JPY', '150', '7.25', false, 8955, 0, 675, 698, 10328, '2026-12-21 17:26:02.253+00', '2026-12-21 16:26:02.253+00');
INSERT INTO public.payments VALUES
	('01a2996c-9d78-7750-a4f0-a3bbf8d125cc', '01a2996c-9d6b-7450-bdb2-f89795f4f852', 'ORD-RZGYURAKH2', 'PENDING', 'USD', 6886, 0, 'sandbox', '{"kind": "card", "token": "tok_pending"}', 'sandbox_charge_01a2996c-9d78-7750-a4f0-a3bbf8d125cc', NULL, NULL, false, '[]', '2026-12-21 16:26:01.981+00'),
	('01a2996c-9ddd-7165-9bf3-306aa2b0ec9b', '01a2996c-9dcf-702f-ba91-916ea1f8d6b8', 'ORD-LRTBBRCFN5', 'SUCCEEDED', 'USD', 6246, 0, 'sandbox', '{"kind": "card", "token": "tok_visa"}', 'sandbox_charge_01a2996c-9ddd-7165-9bf3-306aa2b0ec9b', NULL, NULL, true, '[]', '2026-12-21 16:26:02.079+00'),
	('01a2996c-9e35-7702-b63e-ef225532c4ce', '01a2996c-9e26-7737-acdf-8f81f8cb6816', 'ORD-N3VT0GAHWA', 'SUCCEEDED', 'USD', 6886, 500, 'sandbox', '{"kind": "card", "token": "tok_visa"}', 'sandbox_charge_01a2996c-9e35-7702-b63e-ef225532c4ce', NULL, NULL, true, '[{"id": "01a2996c-9e4a-7662-8f7b-cf9a52e4d73e", "note": null, "amount": 500, "status": "SUCCEEDED", "restock": [{"sku": "TEE-M", "quantity": 1}], "returned": false, "createdAt": "2026-12-21T16:26:02.192Z", "reference": "sandbox_refund_01a2996c-9e4a-7662-8f7b-cf9a52e4d73e", "failureReason": null}]', '2026-12-21 16:26:02.168+00'),
	('01a2996c-9e97-741b-b8d7-a1d3972856df', '01a2996c-9e8d-76f0-929b-19fe6c528ccc', 'ORD-PCEJ4980VI', 'SUCCEEDED', 'JPY', 10328, 0, 'sandbox', '{"kind": "card", "token": "tok_visa"}', 'sandbox_charge_01a2996c-9e97-741b-b8d7-a1d3972856df', NULL, NULL, true, '[]', '2026-12-21 16:26:02.265+00');
INSERT INTO public.products VALUES
	('01a2996c-9c44-723a-8f05-28630580c571', 'cafe-tee', 'Café tee', '', NULL, 'ACTIVE', NULL, NULL, '["cotton"]', '[]', 1, 'cafe tee', 1990, '''cafe'':1A ''cotton'':1B ''m'':1B ''s'':1B ''tee'':1A ''teem'':1B ''tees'':1B');
INSERT INTO public.refresh_tokens VALUES
	('a6ebcfe5d292672867aaaa1654b3d222ec375acc93d6da1ce227c6c231cdcfa9', '01a2996c-9ba1-7172-9efc-7c537eeb342e', NULL),
	('073b1f1a0272086b290e13d8c578178d322329cb59afd9627d25822d6572c3c1', '01a2996c-9d0c-71fe-a393-069d0d028ea7', NULL),
	('ce283e7b9a5b5cae184e8c3526e538a8492c8fee29195eb6b006985724347975', '01a2996c-9e64-722d-a919-c940a99abea9', NULL);
INSERT INTO public.search_words VALUES
	(1, 'cafe'),
	(2, 'tee'),
	(3, 'tees'),
	(4, 'teem'),
	(5, 'cotton');
INSERT INTO public.shipping_methods VALUES
	('post', 'Post', '[]', 'USD', 450, NULL, NULL, NULL, NULL);
INSERT INTO public.sign_ins VALUES
	('01a2996c-9ba1-7172-9efc-7c537eeb342e', '01a2996c-9b09-76e8-b35d-aef44c9d45af', NULL, '127.0.0.1', '2026-12-21 16:26:01.505+00', '2026-12-21 16:26:01.505+00', '2027-01-20 16:26:01.505+00'),
	('01a2996c-9d0c-71fe-a393-069d0d028ea7', '01a2996c-9cf5-75f4-abf8-230cee011e1d', NULL, '127.0.0.1', '2026-12-21 16:26:01.868+00', '2026-12-21 16:26:01.868+00', '2027-01-20 16:26:01.868+00'),
	('01a2996c-9e64-722d-a919-c940a99abea9', NULL, '01a2996c-9e64-722d-a919-cc7070b67310', '127.0.0.1', '2026-12-21 16:26:02.212+00', '2026-12-21 16:26:02.212+00', '2027-01-20 16:26:02.212+00');
INSERT INTO public.stock_movements VALUES
	('01a2996c-9c7d-720e-a064-0f13e600f736', '01a2996c-9c44-723a-8f05-2fad0b654f9c', 20, 'CREATED', NULL, '2026-12-21 16:26:01.609456+00'),
	('01a2996c-9c7d-720e-a064-123df878a2c9', '01a2996c-9c44-723a-8f05-329a2ada1108', 20, 'CREATED', NULL, '2026-12-21 16:26:01.609456+00'),
	('01a2996c-9c93-75bc-8b7f-8b673456d61d', '01a2996c-9c44-723a-8f05-2fad0b654f9c', -2, 'ADJUSTED', NULL, '2026-12-21 16:26:01.744682+00'),
	('01a2996c-9d4b-71c1-9cc9-16c649e6e67d', '01a2996c-9c44-723a-8f05-2fad0b654f9c', -2, 'RESERVED', '01a2996c-9d45-719e-b567-7670170ccab8', '2026-12-21 16:26:01.919389+00'),
	('01a2996c-9d4b-71c1-9cc9-1b62fc1cb0ec', '01a2996c-9c44-723a-8f05-329a2ada1108', -1, 'RESERVED', '01a2996c-9d45-719e-b567-7670170ccab8', '2026-12-21 16:26:01.919389+00'),
	('01a2996c-9d6d-7646-9dd3-8791d0caafdc', '01a2996c-9c44-723a-8f05-2fad0b654f9c', -2, 'RESERVED', '01a2996c-9d6b-7450-bdb2-f89795f4f852', '2026-12-21 16:26:01.960518+00'),
	('01a2996c-9d6d-7646-9dd3-8b736b49b146', '01a2996c-9c44-723a-8f05-329a2ada1108', -1, 'RESERVED', '01a2996c-9d6b-7450-bdb2-f89795f4f852', '2026-12-21 16:26:01.960518+00'),
	('01a2996c-9da3-74b7-a253-ab03cfca76e4', '01a2996c-9c44-723a-8f05-2fad0b654f9c', -2, 'RESERVED', '01a2996c-9da1-7408-a690-fcc536b37379', '2026-12-21 16:26:02.014567+00'),
	('01a2996c-9da3-74b7-a253-ae43a19b2320', '01a2996c-9c44-723a-8f05-329a2ada1108', -1, 'RESERVED', '01a2996c-9da1-7408-a690-fcc536b37379', '2026-12-21 16:26:02.014567+00'),
	('01a2996c-9db3-70de-8d5e-effa7331df90', '01a2996c-9c44-723a-8f05-2fad0b654f9c', 2, 'RELEASED', '01a2996c-9da1-7408-a690-fcc536b37379', '2026-12-21 16:26:02.030521+00'),
	('01a2996c-9db3-70de-8d5e-f0282c72b2af', '01a2996c-9c44-723a-8f05-329a2ada1108', 1, 'RELEASED', '01a2996c-9da1-7408-a690-fcc536b37379', '2026-12-21 16:26:02.030521+00'),
	('01a2996c-9dd1-77e8-9d5e-3db171ff7382', '01a2996c-9c44-723a-8f05-2fad0b654f9c', -2, 'RESERVED', '01a2996c-9dcf-702f-ba91-916ea1f8d6b8', '2026-12-21 16:26:02.059047+00'),
	('01a2996c-9dd1-77e8-9d5e-437a89579b79', '01a2996c-9c44-723a-8f05-329a2ada1108', -1, 'RESERVED', '01a2996c-9dcf-702f-ba91-916ea1f8d6b8', '2026-12-21 16:26:02.059047+00'),
	('01a2996c-9e2c-7390-9083-9a5c14f8d8b9', '01a2996c-9c44-723a-8f05-2fad0b654f9c', -2, 'RESERVED', '01a2996c-9e26-7737-acdf-8f81f8cb6816', '2026-12-21 16:26:02.148264+00'),
	('01a2996c-9e2c-7390-9083-9e2e39881685', '01a2996c-9c44-723a-8f05-329a2ada1108', -1, 'RESERVED', '01a2996c-9e26-7737-acdf-8f81f8cb6816', '2026-12-21 16:26:02.148264+00'),
	('01a2996c-9e5a-751e-b7fb-e7c3f6113ebe', '01a2996c-9c44-723a-8f05-329a2ada1108', 1, 'RESTOCKED', '01a2996c-9e26-7737-acdf-8f81f8cb6816', '2026-12-21 16:26:02.197006+00'),
	('01a2996c-9e8e-772d-b49e-0031fe7e5257', '01a2996c-9c44-723a-8f05-2fad0b654f9c', -2, 'RESERVED', '01a2996c-9e8d-76f0-929b-19fe6c528ccc', '2026-12-21 16:26:02.250636+00'),
	('01a2996c-9e8f-7566-84c9-4b25bc995bb2', '01a2996c-9c44-723a-8f05-329a2ada1108', -1, 'RESERVED', '01a2996c-9e8d-76f0-929b-19fe6c528ccc', '2026-12-21 16:26:02.250636+00');
INSERT INTO public.tax_rates VALUES
	('01a2996c-9ca4-7273-8d1e-1f8c8b6eae23', 'US', 'CA', '7.25', true);
INSERT INTO public.users VALUES
	('01a2996c-9b09-76e8-b35d-aef44c9d45af', 'admin@example.com', false, '$argon2id$v=19$m=19456,t=2,p=1$wbcoO7p2GAS/EzmJysmJmA$XbIqbXu5BifnY2luh3aShs81S/dkaQHax/SAFwqCSJA', 'Admin', NULL, 'en', 'ADMIN', true, '[]', '2026-12-21 16:26:01.353+00'),
	('01a2996c-9cf5-75f4-abf8-230cee011e1d', 'customer@example.com', false, '$argon2id$v=19$m=19456,t=2,p=1$7pQa/hAgTXe74fbxbJZlcw$VGsP767dVF4p8fHNhuVibqhI+wRTU8jE1b8RhwZ9WQg', 'Test Customer', NULL, 'en', 'CUSTOMER', true, '[{"city": "San Francisco", "name": "Test Customer", "phone": null, "region": "CA", "street": "1 Main Street", "country": "US", "street2": null, "postalCode": "94105"}]', '2026-12-21 16:26:01.845+00');
INSERT INTO public.variants VALUES
	('01a2996c-9c44-723a-8f05-329a2ada1108', '01a2996c-9c44-723a-8f05-28630580c571', 1, 'TEE-M', '[{"name": "Size", "value": "M"}]', 'USD', 1990, NULL, '{}', 16, 'DENY', NULL, NULL, false),
	('01a2996c-9c44-723a-8f05-2fad0b654f9c', '01a2996c-9c44-723a-8f05-28630580c571', 0, 'TEE-S', '[{"name": "Size", "value": "S"}]', 'USD', 1990, NULL, '{}', 8, 'DENY', NULL, NULL, false);
INSERT INTO public.webhook_deliveries VALUES
	('01a2996c-9de9-747a-8050-08336b2e74e9', '01a2996c-9bcf-768e-922e-a10a9a0d4e12', '01a2996c-9de9-747a-8050-089a58491bb6', 'PENDING', '[]', '2026-12-21 16:26:02.084547+00'),
	('01a2996c-9e40-7671-976e-84dc9c9f5ee4', '01a2996c-9bcf-768e-922e-a10a9a0d4e12', '01a2996c-9e40-7671-976e-84bf2056ece7', 'PENDING', '[]', '2026-12-21 16:26:02.172188+00'),
	('01a2996c-9e9f-7782-9279-2f9a1a0221f3', '01a2996c-9bcf-768e-922e-a10a9a0d4e12', '01a2996c-9e9f-7782-9279-2f575459cbad', 'PENDING', '[]', '2026-12-21 16:26:02.267898+00');
INSERT INTO public.webhooks VALUES
	('01a2996c-9bcf-768e-922e-a10a9a0d4e12', 'http://127.0.0.1:4100/events', '["order.paid"]', 'whsec_Xa/RcDh3fnThcB+FMrXGV/WsgOwqkeEWQMEBPrwC6+4=', '2026-12-21 16:26:01.551+00');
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
