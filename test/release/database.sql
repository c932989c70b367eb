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
	(1, NULL, 1, '{"input":{"userId":"01a2989d-1f95-757d-beb6-4bb2dd978489"},"requestId":"01a2989d-1f8c-7402-ac9d-44e2fff7b1c0"}', 0, '2026-12-21 12:39:23.840276+00', 0, 12, NULL, '2026-12-21 12:39:23.840276+00', '2026-12-21 12:39:23.840276+00', NULL, NULL, NULL, 0, NULL, DEFAULT),
	(2, NULL, 2, '{"input":{"orderNumber":"ORD-1IXVK0DEO2"},"requestId":"01a2989d-2019-7134-b14f-3e61caeb80f5"}', 0, '2026-12-21 13:39:23.948+00', 0, 25, NULL, '2026-12-21 12:39:23.938123+00', '2026-12-21 12:39:23.938123+00', 'expire:01a2989d-202c-74f2-b372-6217db49965e', NULL, NULL, 0, NULL, DEFAULT),
	(3, NULL, 2, '{"input":{"orderNumber":"ORD-X9NKPDEWOY"},"requestId":"01a2989d-2064-7486-9c82-7e31c9a74596"}', 0, '2026-12-21 13:39:24.009+00', 0, 25, NULL, '2026-12-21 12:39:24.006013+00', '2026-12-21 12:39:24.006013+00', 'expire:01a2989d-2069-757a-8ad2-b2bd8195f390', NULL, NULL, 0, NULL, DEFAULT),
	(4, NULL, 4, '{"input":{"paymentId":"01a2989d-2081-7254-bca3-758466b69bb1"},"requestId":"01a2989d-207a-7190-a1fc-0fec2e718b81"}', 0, '2026-12-21 12:39:36.044+00', 0, 25, NULL, '2026-12-21 12:39:24.036128+00', '2026-12-21 12:39:24.036128+00', 'charge:01a2989d-2081-7254-bca3-758466b69bb1', NULL, NULL, 0, NULL, DEFAULT),
	(8, NULL, 8, '{"input" : {"deliveryId" : "01a2989d-210e-77da-9946-bff45831c048", "attemptsMade" : 0}, "requestId" : "01a2989d-2101-77ab-a890-da3468c55652"}', 10, '2026-12-21 12:39:24.16838+00', 0, 25, NULL, '2026-12-21 12:39:24.16838+00', '2026-12-21 12:39:24.16838+00', NULL, NULL, NULL, 0, NULL, DEFAULT),
	(9, NULL, 9, '{"input":{"orderNumber":"ORD-KEG6OQLVD5"},"requestId":"01a2989d-2101-77ab-a890-da3468c55652"}', 0, '2026-12-21 12:39:24.16838+00', 0, 12, NULL, '2026-12-21 12:39:24.16838+00', '2026-12-21 12:39:24.16838+00', NULL, NULL, NULL, 0, NULL, DEFAULT),
	(10, NULL, 10, '{"input":{"orderNumber":"ORD-KEG6OQLVD5","shipmentId":"01a2989d-2124-74a8-a708-f77a9143bf77"},"requestId":"01a2989d-211a-7183-bd53-2f5b4bfbec6e"}', 0, '2026-12-21 12:39:24.193892+00', 0, 12, NULL, '2026-12-21 12:39:24.193892+00', '2026-12-21 12:39:24.193892+00', NULL, NULL, NULL, 0, NULL, DEFAULT),
	(13, NULL, 8, '{"input" : {"deliveryId" : "01a2989d-2196-7083-871b-d43f25ca2f23", "attemptsMade" : 0}, "requestId" : "01a2989d-217a-734c-9d52-07d9a473656a"}', 10, '2026-12-21 12:39:24.305915+00', 0, 25, NULL, '2026-12-21 12:39:24.305915+00', '2026-12-21 12:39:24.305915+00', NULL, NULL, NULL, 0, NULL, DEFAULT),
	(14, NULL, 9, '{"input":{"orderNumber":"ORD-7GPFRXHST4"},"requestId":"01a2989d-217a-734c-9d52-07d9a473656a"}', 0, '2026-12-21 12:39:24.305915+00', 0, 12, NULL, '2026-12-21 12:39:24.305915+00', '2026-12-21 12:39:24.305915+00', NULL, NULL, NULL, 0, NULL, DEFAULT),
	(18, NULL, 8, '{"input" : {"deliveryId" : "01a2989d-2212-74c8-818e-545fcf1a7364", "attemptsMade" : 0}, "requestId" : "01a2989d-2208-70d8-a1eb-810a07a61307"}', 10, '2026-12-21 12:39:24.429202+00', 0, 25, NULL, '2026-12-21 12:39:24.429202+00', '2026-12-21 12:39:24.429202+00', NULL, NULL, NULL, 0, NULL, DEFAULT),
	(19, NULL, 9, '{"input":{"orderNumber":"ORD-IDW17NGDNN"},"requestId":"01a2989d-2208-70d8-a1eb-810a07a61307"}', 0, '2026-12-21 12:39:24.429202+00', 0, 12, NULL, '2026-12-21 12:39:24.429202+00', '2026-12-21 12:39:24.429202+00', NULL, NULL, NULL, 0, NULL, DEFAULT);
INSERT INTO graphile_worker._private_tasks OVERRIDING SYSTEM VALUE VALUES
	(1, 'mailVerification'),
	(2, 'expireOrder'),
	(4, 'settleCharge'),
	(8, 'deliverWebhook'),
	(9, 'mailOrderConfirmation'),
	(10, 'mailShippingNotice'),
	(15, 'settleRefund');
INSERT INTO graphile_worker.migrations VALUES
	(1, '2026-12-21 12:39:22.891803+00', true),
	(2, '2026-12-21 12:39:22.905527+00', false),
	(3, '2026-12-21 12:39:22.910976+00', true),
	(4, '2026-12-21 12:39:22.914305+00', false),
	(5, '2026-12-21 12:39:22.916965+00', false),
	(6, '2026-12-21 12:39:22.919809+00', false),
	(7, '2026-12-21 12:39:22.922147+00', false),
	(8, '2026-12-21 12:39:22.924348+00', false),
	(9, '2026-12-21 12:39:22.926997+00', false),
	(10, '2026-12-21 12:39:22.929993+00', false),
	(11, '2026-12-21 12:39:22.931498+00', true),
	(12, '2026-12-21 12:39:22.959477+00', false),
	(13, '2026-12-21 12:39:22.962088+00', true),
	(14, '2026-12-21 12:39:22.965282+00', true),
	(15, '2026-12-21 12:39:22.968102+00', false),
	(16, '2026-12-21 12:39:22.96961+00', true),
	(17, '2026-12-21 12:39:22.973591+00', false),
	(18, '2026-12-21 12:39:22.976693+00', false),
	(19, '2026-12-21 12:39:22.979487+00', true);
INSERT INTO public.api_keys VALUES
	('01a2989d-1e86-75a7-b196-614da6dee520', 'Warehouse', 'twk_PqPzBl', 'dc41bdce9388edb2244fe706299c0a7f2b8bdea74d6b0fa46b0bffd3b6684972', '["CATALOG_READ"]', 6000, '01a2989d-1d2c-76f2-a427-d41c1d3539b8', '2026-12-21 12:39:23.526+00', NULL, NULL);
INSERT INTO public.audit_entries VALUES
	('01a2989d-1e21-76db-97cd-33db36c6062e', 'loggedIn', 'anonymous', NULL, '01a2989d-1d2c-76f2-a427-d41c1d3539b8', '[]', '01a2989d-1dc7-7492-8581-7f0bda4afe43', '2026-12-21 12:39:23.425+00'),
	('01a2989d-1e5e-72da-a230-cba72ab7c7ce', 'createWebhook', 'user', '01a2989d-1d2c-76f2-a427-d41c1d3539b8', '01a2989d-1e5c-750e-bac8-bde145542046', '[{"field": "url", "value": null}, {"field": "eventTypes.0", "value": "order.paid"}]', '01a2989d-1e51-7647-94c4-319e17afad49', '2026-12-21 12:39:23.487+00'),
	('01a2989d-1e88-7350-9865-431a8f71a6fa', 'createApiKey', 'user', '01a2989d-1d2c-76f2-a427-d41c1d3539b8', '01a2989d-1e86-75a7-b196-614da6dee520', '[{"field": "name", "value": null}, {"field": "scopes.0", "value": "CATALOG_READ"}, {"field": "expiresAt", "value": "null"}, {"field": "operationsPerMinute", "value": "6000"}]', '01a2989d-1e6e-7567-90f3-cbb6d1637f15', '2026-12-21 12:39:23.528+00'),
	('01a2989d-1eeb-777d-9958-5215f3122433', 'createProduct', 'user', '01a2989d-1d2c-76f2-a427-d41c1d3539b8', '01a2989d-1ebd-703d-87bd-b85cabc7b585', '[{"field": "name", "value": null}, {"field": "slug", "value": "null"}, {"field": "description", "value": "null"}, {"field": "descriptionHtml", "value": "null"}, {"field": "status", "value": "ACTIVE"}, {"field": "vendor", "value": "null"}, {"field": "category", "value": "null"}, {"field": "tags.0", "value": null}, {"field": "variants.0.sku", "value": "TEE-S"}, {"field": "variants.0.options.0.name", "value": null}, {"field": "variants.0.options.0.value", "value": null}, {"field": "variants.0.price", "value": "19.90 USD"}, {"field": "variants.0.free", "value": "false"}, {"field": "variants.0.compareAtPrice", "value": "null"}, {"field": "variants.0.stock", "value": "20"}, {"field": "variants.0.stockPolicy", "value": "DENY"}, {"field": "variants.0.barcode", "value": "null"}, {"field": "variants.0.weightGrams", "value": "null"}, {"field": "variants.1.sku", "value": "TEE-M"}, {"field": "variants.1.options.0.name", "value": null}, {"field": "variants.1.options.0.value", "value": null}, {"field": "variants.1.price", "value": "19.90 USD"}, {"field": "variants.1.free", "value": "false"}, {"field": "variants.1.compareAtPrice", "value": "null"}, {"field": "variants.1.stock", "value": "20"}, {"field": "variants.1.stockPolicy", "value": "DENY"}, {"field": "variants.1.barcode", "value": "null"}, {"field": "variants.1.weightGrams", "value": "null"}]', '01a2989d-1e96-7685-896e-41c6cded4c89', '2026-12-21 12:39:23.627+00'),
	('01a2989d-1f09-77ed-b435-3bc5b45544df', 'adjustStock', 'user', '01a2989d-1d2c-76f2-a427-d41c1d3539b8', 'TEE-S', '[{"field": "sku", "value": "TEE-S"}, {"field": "delta", "value": "-2"}, {"field": "idempotencyKey", "value": "null"}]', '01a2989d-1efa-7104-bd45-8a02a8a84590', '2026-12-21 12:39:23.657+00'),
	('01a2989d-1f25-770a-96bc-a136a4ba3a02', 'setTaxRate', 'user', '01a2989d-1d2c-76f2-a427-d41c1d3539b8', '01a2989d-1f22-74f8-b0ee-c63f2c85d637', '[{"field": "country", "value": "US"}, {"field": "region", "value": null}, {"field": "percent", "value": "7.25"}, {"field": "appliesToShipping", "value": "true"}]', '01a2989d-1f17-70b1-bedd-5f941eb944ac', '2026-12-21 12:39:23.685+00'),
	('01a2989d-1f4a-729e-8094-9aea922d852b', 'setShippingMethod', 'user', '01a2989d-1d2c-76f2-a427-d41c1d3539b8', NULL, '[{"field": "code", "value": "post"}, {"field": "name", "value": null}, {"field": "price", "value": "4.50 USD"}, {"field": "pricePerKg", "value": "null"}, {"field": "freeAbove", "value": "null"}, {"field": "minDays", "value": "null"}, {"field": "maxDays", "value": "null"}]', '01a2989d-1f30-77ea-97a2-09cc4681f2e3', '2026-12-21 12:39:23.722+00'),
	('01a2989d-1f63-723b-b9b8-4c40957f96ca', 'setExchangeRate', 'user', '01a2989d-1d2c-76f2-a427-d41c1d3539b8', NULL, '[{"field": "currency", "value": "JPY"}, {"field": "rate", "value": "150"}]', '01a2989d-1f55-72f0-9ddd-76d79a15f2c6', '2026-12-21 12:39:23.747+00'),
	('01a2989d-1f83-7137-8d92-2a7be371f490', 'createDiscount', 'user', '01a2989d-1d2c-76f2-a427-d41c1d3539b8', '01a2989d-1f7f-77f6-a66d-5042887ef7a4', '[{"field": "code", "value": "TENTH"}, {"field": "percentOff", "value": "10"}, {"field": "amountOff", "value": "null"}, {"field": "minimumSpend", "value": "null"}, {"field": "startsAt", "value": "null"}, {"field": "endsAt", "value": "null"}, {"field": "usageLimit", "value": "null"}, {"field": "perCustomerLimit", "value": "null"}]', '01a2989d-1f71-754f-955d-f324b50a313f', '2026-12-21 12:39:23.78+00'),
	('01a2989d-212a-7616-b2ea-9f588805e79f', 'shipOrder', 'user', '01a2989d-1d2c-76f2-a427-d41c1d3539b8', 'ORD-KEG6OQLVD5', '[{"field": "orderNumber", "value": "ORD-KEG6OQLVD5"}, {"field": "lines", "value": "null"}, {"field": "carrier", "value": null}, {"field": "trackingNumber", "value": null}, {"field": "idempotencyKey", "value": "null"}]', '01a2989d-211a-7183-bd53-2f5b4bfbec6e', '2026-12-21 12:39:24.202+00'),
	('01a2989d-213c-76c7-a8d7-a99d1074a523', 'markOrderDelivered', 'user', '01a2989d-1d2c-76f2-a427-d41c1d3539b8', 'ORD-KEG6OQLVD5', '[{"field": "orderNumber", "value": "ORD-KEG6OQLVD5"}]', '01a2989d-2131-77df-b092-50fa317666cb', '2026-12-21 12:39:24.22+00'),
	('01a2989d-21c1-74f9-8b4e-29252f257f8d', 'refundPayment', 'user', '01a2989d-1d2c-76f2-a427-d41c1d3539b8', '01a2989d-217b-7016-9418-711bd1f01dfc', '[{"field": "paymentId", "value": "01a2989d-217b-7016-9418-711bd1f01dfc"}, {"field": "amount", "value": "5.00 USD"}, {"field": "restock.0.sku", "value": "TEE-M"}, {"field": "restock.0.quantity", "value": "1"}, {"field": "note", "value": "null"}, {"field": "idempotencyKey", "value": "null"}]', '01a2989d-219f-718c-bb0c-67e1e0550597', '2026-12-21 12:39:24.353+00');
INSERT INTO public.carts VALUES
	('01a2989d-21cb-7477-9f12-adfbf0143f8d', 'JPY', '[]'),
	('01a2989d-1f95-757d-beb6-4bb2dd978489', NULL, '[{"id": "01a2989d-221e-76c8-b151-cb347fa7eeb6", "quantity": 1, "variantId": "01a2989d-1ebe-72a1-8c85-54c00c351369"}]');
INSERT INTO public.discounts VALUES
	('01a2989d-1f7f-77f6-a66d-5042887ef7a4', 'TENTH', NULL, '10', NULL, NULL, NULL, NULL, NULL, NULL, true);
INSERT INTO public.events VALUES
	('01a2989d-1ee1-71a8-bb6e-23cd94588357', 'product.changed', '{"slug": "cafe-tee", "productId": "01a2989d-1ebd-703d-87bd-b85cabc7b585"}', '2026-12-21 12:39:23.57296+00'),
	('01a2989d-1ee9-72f6-a9e1-f04f61f68123', 'stock.changed', '{"sku": "TEE-S", "stock": 20}', '2026-12-21 12:39:23.57296+00'),
	('01a2989d-1ee9-72f6-a9e1-f691d9c72c22', 'stock.changed', '{"sku": "TEE-M", "stock": 20}', '2026-12-21 12:39:23.57296+00'),
	('01a2989d-1f07-7423-abd5-37d76cff57a7', 'stock.changed', '{"sku": "TEE-S", "stock": 18}', '2026-12-21 12:39:23.650792+00'),
	('01a2989d-1f61-70aa-957b-de69f1caee15', 'exchange_rate.changed', '{"currency": "JPY"}', '2026-12-21 12:39:23.740942+00'),
	('01a2989d-2039-7024-b926-a39331d3e57a', 'stock.changed', '{"sku": "TEE-S", "stock": 16}', '2026-12-21 12:39:23.938123+00'),
	('01a2989d-2039-7024-b926-a7f890f700cb', 'stock.changed', '{"sku": "TEE-M", "stock": 19}', '2026-12-21 12:39:23.938123+00'),
	('01a2989d-203c-76be-a848-c2d9d042ae75', 'order.placed', '{"status": "PENDING", "orderNumber": "ORD-1IXVK0DEO2"}', '2026-12-21 12:39:23.938123+00'),
	('01a2989d-206d-7476-bae5-86c3e2304c40', 'stock.changed', '{"sku": "TEE-S", "stock": 14}', '2026-12-21 12:39:24.006013+00'),
	('01a2989d-206d-7476-bae5-88c24652631f', 'stock.changed', '{"sku": "TEE-M", "stock": 18}', '2026-12-21 12:39:24.006013+00'),
	('01a2989d-206f-728b-9a0e-2d223677d940', 'order.placed', '{"status": "PENDING", "orderNumber": "ORD-X9NKPDEWOY"}', '2026-12-21 12:39:24.006013+00'),
	('01a2989d-20b6-741b-a3fd-b5f1707be5da', 'stock.changed', '{"sku": "TEE-S", "stock": 12}', '2026-12-21 12:39:24.079709+00'),
	('01a2989d-20b6-741b-a3fd-ba9637a4800c', 'stock.changed', '{"sku": "TEE-M", "stock": 17}', '2026-12-21 12:39:24.079709+00'),
	('01a2989d-20b7-75cd-b5d5-e9aa16690364', 'order.placed', '{"status": "PENDING", "orderNumber": "ORD-1EHAVTZTNF"}', '2026-12-21 12:39:24.079709+00'),
	('01a2989d-20cc-7321-b9fc-378baf579e08', 'stock.changed', '{"sku": "TEE-S", "stock": 14}', '2026-12-21 12:39:24.10088+00'),
	('01a2989d-20cc-7321-b9fc-3be4913d41e2', 'stock.changed', '{"sku": "TEE-M", "stock": 18}', '2026-12-21 12:39:24.10088+00'),
	('01a2989d-20cc-7321-b9fc-3c321b7be6aa', 'order.cancelled', '{"status": "CANCELLED", "orderNumber": "ORD-1EHAVTZTNF"}', '2026-12-21 12:39:24.10088+00'),
	('01a2989d-20ef-76b1-a068-5d4a205ac9e8', 'stock.changed', '{"sku": "TEE-S", "stock": 12}', '2026-12-21 12:39:24.135508+00'),
	('01a2989d-20ef-76b1-a068-631c4abfd72c', 'stock.changed', '{"sku": "TEE-M", "stock": 17}', '2026-12-21 12:39:24.135508+00'),
	('01a2989d-20f0-75d7-b428-a8b1017f37ba', 'order.placed', '{"status": "PENDING", "orderNumber": "ORD-KEG6OQLVD5"}', '2026-12-21 12:39:24.135508+00'),
	('01a2989d-210e-77da-9946-bf6eea70e5fb', 'order.paid', '{"status": "CONFIRMED", "orderNumber": "ORD-KEG6OQLVD5"}', '2026-12-21 12:39:24.16838+00'),
	('01a2989d-2128-70f0-b5be-a39b8b326d1e', 'order.shipped', '{"status": "SHIPPED", "orderNumber": "ORD-KEG6OQLVD5"}', '2026-12-21 12:39:24.193892+00'),
	('01a2989d-213b-736a-84a0-a78424b159f2', 'order.delivered', '{"status": "DELIVERED", "orderNumber": "ORD-KEG6OQLVD5"}', '2026-12-21 12:39:24.215286+00'),
	('01a2989d-216e-742c-86d1-42297d2c9094', 'stock.changed', '{"sku": "TEE-S", "stock": 10}', '2026-12-21 12:39:24.26339+00'),
	('01a2989d-216e-742c-86d1-4412eb7a40ce', 'stock.changed', '{"sku": "TEE-M", "stock": 16}', '2026-12-21 12:39:24.26339+00'),
	('01a2989d-2170-7620-820f-a258a7454d22', 'order.placed', '{"status": "PENDING", "orderNumber": "ORD-7GPFRXHST4"}', '2026-12-21 12:39:24.26339+00'),
	('01a2989d-2196-7083-871b-d43578e7f9ca', 'order.paid', '{"status": "CONFIRMED", "orderNumber": "ORD-7GPFRXHST4"}', '2026-12-21 12:39:24.305915+00'),
	('01a2989d-21bf-7206-a5cd-a4a7f7d69cc3', 'stock.changed', '{"sku": "TEE-M", "stock": 17}', '2026-12-21 12:39:24.344364+00'),
	('01a2989d-21c0-734c-bf61-9884781a3056', 'order.refunded', '{"status": "CONFIRMED", "orderNumber": "ORD-7GPFRXHST4"}', '2026-12-21 12:39:24.344364+00'),
	('01a2989d-2200-7103-a163-2b46b7a62524', 'stock.changed', '{"sku": "TEE-S", "stock": 8}', '2026-12-21 12:39:24.411381+00'),
	('01a2989d-2200-7103-a163-2fad4324baa6', 'stock.changed', '{"sku": "TEE-M", "stock": 16}', '2026-12-21 12:39:24.411381+00'),
	('01a2989d-2202-7326-8828-d50d164b8732', 'order.placed', '{"status": "PENDING", "orderNumber": "ORD-IDW17NGDNN"}', '2026-12-21 12:39:24.411381+00'),
	('01a2989d-2212-74c8-818e-545be984b01c', 'order.paid', '{"status": "CONFIRMED", "orderNumber": "ORD-IDW17NGDNN"}', '2026-12-21 12:39:24.429202+00');
INSERT INTO public.exchange_rates VALUES
	('JPY', '150');
INSERT INTO public.idempotency_keys VALUES
	('01a2989d-1f95-757d-beb6-4bb2dd978489', 'first-order', 'guuxyGsIw3Jlcd3PjkeCmEzeFuWfFx77a5RCkeGqmsA', '01a2989d-201f-75fa-bea0-97f1d85b15ad', '{"ok":true,"value":{"id":"01a2989d-202c-74f2-b372-6217db49965e","number":"ORD-1IXVK0DEO2","customerId":"01a2989d-1f95-757d-beb6-4bb2dd978489","email":"customer@example.com","locale":"en","status":"PENDING","lines":[{"variantId":"01a2989d-1ebe-72a1-8c85-529cc8ea8fa7","sku":"TEE-S","name":"Café tee","options":[{"name":"Size","value":"S"}],"quantity":2,"unitPrice":{"minor":{"$bigint":"1990"},"currency":"USD"},"total":{"minor":{"$bigint":"3980"},"currency":"USD"},"discount":{"minor":{"$bigint":"0"},"currency":"USD"},"tax":{"minor":{"$bigint":"289"},"currency":"USD"},"reserved":true,"shipped":0,"restocked":0},{"variantId":"01a2989d-1ebe-72a1-8c85-54c00c351369","sku":"TEE-M","name":"Café tee","options":[{"name":"Size","value":"M"}],"quantity":1,"unitPrice":{"minor":{"$bigint":"1990"},"currency":"USD"},"total":{"minor":{"$bigint":"1990"},"currency":"USD"},"discount":{"minor":{"$bigint":"0"},"currency":"USD"},"tax":{"minor":{"$bigint":"144"},"currency":"USD"},"reserved":true,"shipped":0,"restocked":0}],"shippingAddress":{"name":"Test Customer","street":"1 Main Street","street2":null,"city":"San Francisco","region":"CA","postalCode":"94105","country":"US","phone":null},"shippingMethod":{"code":"post","name":"Post","minDays":null,"maxDays":null},"discountId":null,"discountCode":null,"exchangeRate":"1","taxPercent":"7.25","pricesIncludeTax":false,"subtotal":{"minor":{"$bigint":"5970"},"currency":"USD"},"discount":{"minor":{"$bigint":"0"},"currency":"USD"},"shipping":{"minor":{"$bigint":"450"},"currency":"USD"},"tax":{"minor":{"$bigint":"466"},"currency":"USD"},"total":{"minor":{"$bigint":"6886"},"currency":"USD"},"shipments":[],"history":[{"step":"PLACED","status":"PENDING","at":{"$date":"2026-12-21T12:39:23.948Z"}}],"expiresAt":{"$date":"2026-12-21T13:39:23.948Z"},"createdAt":{"$date":"2026-12-21T12:39:23.948Z"}}}', '2026-12-21 12:39:35.938123+00', '2026-12-21 12:39:23.938123+00');
INSERT INTO public.mikro_orm_migrations VALUES
	(1, '0001-core', '2026-12-21 12:39:23.018861+00'),
	(2, '0002-catalog', '2026-12-21 12:39:23.018861+00'),
	(3, '0003-accounts', '2026-12-21 12:39:23.018861+00'),
	(4, '0004-orders', '2026-12-21 12:39:23.018861+00'),
	(5, '0005-access', '2026-12-21 12:39:23.018861+00'),
	(6, '0006-events', '2026-12-21 12:39:23.018861+00'),
	(7, '0007-transfer', '2026-12-21 12:39:23.018861+00');
INSERT INTO public.orders VALUES
	('01a2989d-202c-74f2-b372-6217db49965e', 'ORD-1IXVK0DEO2', '01a2989d-1f95-757d-beb6-4bb2dd978489', 'customer@example.com', 'en', 'PENDING', '[{"sku": "TEE-S", "tax": 289, "name": "Café tee", "total": 3980, "options": [{"name": "Size", "value": "S"}], "shipped": 0, "discount": 0, "quantity": 2, "reserved": true, "restocked": 0, "unitPrice": 1990, "variantId": "01a2989d-1ebe-72a1-8c85-529cc8ea8fa7"}, {"sku": "TEE-M", "tax": 144, "name": "Café tee", "total": 1990, "options": [{"name": "Size", "value": "M"}], "shipped": 0, "discount": 0, "quantity": 1, "reserved": true, "restocked": 0, "unitPrice": 1990, "variantId": "01a2989d-1ebe-72a1-8c85-54c00c351369"}]', '[]', '[{"at": "2026-12-21T12:39:23.948Z", "step": "PLACED", "status": "PENDING"}]', '{"city": "San Francisco", "name": "Test Customer", "phone": null, "region": "CA", "street": "1 Main Street", "country": "US", "street2": null, "postalCode": "94105"}', '{"code": "post", "name": "Post", "maxDays": null, "minDays": null}', NULL, NULL, 'USD', '1', '7.25', false, 5970, 0, 450, 466, 6886, '2026-12-21 13:39:23.948+00', '2026-12-21 12:39:23.948+00'),
	('01a2989d-2069-757a-8ad2-b2bd8195f390', 'ORD-X9NKPDEWOY', '01a2989d-1f95-757d-beb6-4bb2dd978489', 'customer@example.com', 'en', 'PENDING', '[{"sku": "TEE-S", "tax": 289, "name": "Café tee", "total": 3980, "options": [{"name": "Size", "value": "S"}], "shipped": 0, "discount": 0, "quantity": 2, "reserved": true, "restocked": 0, "unitPrice": 1990, "variantId": "01a2989d-1ebe-72a1-8c85-529cc8ea8fa7"}, {"sku": "TEE-M", "tax": 144, "name": "Café tee", "total": 1990, "options": [{"name": "Size", "value": "M"}], "shipped": 0, "discount": 0, "quantity": 1, "reserved": true, "restocked": 0, "unitPrice": 1990, "variantId": "01a2989d-1ebe-72a1-8c85-54c00c351369"}]', '[]', '[{"at": "2026-12-21T12:39:24.009Z", "step": "PLACED", "status": "PENDING"}]', '{"city": "San Francisco", "name": "Test Customer", "phone": null, "region": "CA", "street": "1 Main Street", "country": "US", "street2": null, "postalCode": "94105"}', '{"code": "post", "name": "Post", "maxDays": null, "minDays": null}', NULL, NULL, 'USD', '1', '7.25', false, 5970, 0, 450, 466, 6886, '2026-12-21 13:39:24.009+00', '2026-12-21 12:39:24.009+00'),
	('01a2989d-20b2-7033-a5b9-240de9a88acb', 'ORD-1EHAVTZTNF', '01a2989d-1f95-757d-beb6-4bb2dd978489', 'customer@example.com', 'en', 'CANCELLED', '[{"sku": "TEE-S", "tax": 289, "name": "Café tee", "total": 3980, "options": [{"name": "Size", "value": "S"}], "shipped": 0, "discount": 0, "quantity": 2, "reserved": true, "restocked": 2, "unitPrice": 1990, "variantId": "01a2989d-1ebe-72a1-8c85-529cc8ea8fa7"}, {"sku": "TEE-M", "tax": 144, "name": "Café tee", "total": 1990, "options": [{"name": "Size", "value": "M"}], "shipped": 0, "discount": 0, "quantity": 1, "reserved": true, "restocked": 1, "unitPrice": 1990, "variantId": "01a2989d-1ebe-72a1-8c85-54c00c351369"}]', '[]', '[{"at": "2026-12-21T12:39:24.082Z", "step": "PLACED", "status": "PENDING"}, {"at": "2026-12-21T12:39:24.102Z", "step": "CANCELLED", "status": "CANCELLED"}]', '{"city": "San Francisco", "name": "Test Customer", "phone": null, "region": "CA", "street": "1 Main Street", "country": "US", "street2": null, "postalCode": "94105"}', '{"code": "post", "name": "Post", "maxDays": null, "minDays": null}', NULL, NULL, 'USD', '1', '7.25', false, 5970, 0, 450, 466, 6886, '2026-12-21 13:39:24.082+00', '2026-12-21 12:39:24.082+00'),
	('01a2989d-20ec-7326-b690-0fd478d5d61a', 'ORD-KEG6OQLVD5', '01a2989d-1f95-757d-beb6-4bb2dd978489', 'customer@example.com', 'en', 'DELIVERED', '[{"sku": "TEE-S", "tax": 260, "name": "Café tee", "total": 3980, "options": [{"name": "Size", "value": "S"}], "shipped": 2, "discount": 398, "quantity": 2, "reserved": true, "restocked": 0, "unitPrice": 1990, "variantId": "01a2989d-1ebe-72a1-8c85-529cc8ea8fa7"}, {"sku": "TEE-M", "tax": 130, "name": "Café tee", "total": 1990, "options": [{"name": "Size", "value": "M"}], "shipped": 1, "discount": 199, "quantity": 1, "reserved": true, "restocked": 0, "unitPrice": 1990, "variantId": "01a2989d-1ebe-72a1-8c85-54c00c351369"}]', '[{"id": "01a2989d-2124-74a8-a708-f77a9143bf77", "lines": [{"sku": "TEE-S", "quantity": 2}, {"sku": "TEE-M", "quantity": 1}], "carrier": "Post", "createdAt": "2026-12-21T12:39:24.196Z", "trackingNumber": "1"}]', '[{"at": "2026-12-21T12:39:24.140Z", "step": "PLACED", "status": "PENDING"}, {"at": "2026-12-21T12:39:24.170Z", "step": "PAID", "status": "CONFIRMED"}, {"at": "2026-12-21T12:39:24.198Z", "step": "SHIPPED", "status": "SHIPPED"}, {"at": "2026-12-21T12:39:24.217Z", "step": "DELIVERED", "status": "DELIVERED"}]', '{"city": "San Francisco", "name": "Test Customer", "phone": null, "region": "CA", "street": "1 Main Street", "country": "US", "street2": null, "postalCode": "94105"}', '{"code": "post", "name": "Post", "maxDays": null, "minDays": null}', '01a2989d-1f7f-77f6-a66d-5042887ef7a4', 'TENTH', 'USD', '1', '7.25', false, 5970, 597, 450, 423, 6246, '2026-12-21 13:39:24.14+00', '2026-12-21 12:39:24.14+00'),
	('01a2989d-216a-75b2-a70e-bb3cd08eb1e0', 'ORD-7GPFRXHST4', '01a2989d-1f95-757d-beb6-4bb2dd978489', 'customer@example.com', 'en', 'CONFIRMED', '[{"sku": "TEE-S", "tax": 289, "name": "Café tee", "total": 3980, "options": [{"name": "Size", "value": "S"}], "shipped": 0, "discount": 0, "quantity": 2, "reserved": true, "restocked": 0, "unitPrice": 1990, "variantId": "01a2989d-1ebe-72a1-8c85-529cc8ea8fa7"}, {"sku": "TEE-M", "tax": 144, "name": "Café tee", "total": 1990, "options": [{"name": "Size", "value": "M"}], "shipped": 0, "discount": 0, "quantity": 1, "reserved": true, "restocked": 1, "unitPrice": 1990, "variantId": "01a2989d-1ebe-72a1-8c85-54c00c351369"}]', '[]', '[{"at": "2026-12-21T12:39:24.266Z", "step": "PLACED", "status": "PENDING"}, {"at": "2026-12-21T12:39:24.307Z", "step": "PAID", "status": "CONFIRMED"}, {"at": "2026-12-21T12:39:24.348Z", "step": "REFUNDED", "status": "CONFIRMED"}]', '{"city": "San Francisco", "name": "Test Customer", "phone": null, "region": "CA", "street": "1 Main Street", "country": "US", "street2": null, "postalCode": "94105"}', '{"code": "post", "name": "Post", "maxDays": null, "minDays": null}', NULL, NULL, 'USD', '1', '7.25', false, 5970, 0, 450, 466, 6886, '2026-12-21 13:39:24.266+00', '2026-12-21 12:39:24.266+00'),
	('01a2989d-21fd-70c9-87bc-68a6200f568e', 'ORD-IDW17NGDNN', '01a2989d-21cb-7477-9f12-adfbf0143f8d', 'guest@example.com', 'en', 'CONFIRMED', '[{"sku": "TEE-S", "tax": 433, "name": "Café tee", "total": 5970, "options": [{"name": "Size", "value": "S"}], "shipped": 0, "discount": 0, "quantity": 2, "reserved": true, "restocked": 0, "unitPrice": 2985, "variantId": "01a2989d-1ebe-72a1-8c85-529cc8ea8fa7"}, {"sku": "TEE-M", "tax": 216, "name": "Café tee", "total": 2985, "options": [{"name": "Size", "value": "M"}], "shipped": 0, "discount": 0, "quantity": 1, "reserved": true, "restocked": 0, "unitPrice": 2985, "variantId": "01a2989d-1ebe-72a1-8c85-54c00c351369"}]', '[]', '[{"at": "2026-12-21T12:39:24.413Z", "step": "PLACED", "status": "PENDING"}, {"at": "2026-12-21T12:39:24.431Z", "step": "PAID", "status": "CONFIRMED"}]', '{"city": "San Francisco", "name": "Test Customer", "phone": null, "region": "CA", "street": "1 Main Street", "country": "US", "street2": null, "postalCode": "94105"}', '{"code": "post", "name": "Post", "maxDays": null, "minDays": null}', NULL, NULL, 'JPY', '150', '7.25', false, 8955, 0, 675, 698, 10328, '2026-12-21 13:39:24.413+00', '2026-12-21 12:39:24.413+00');
INSERT INTO public.payments VALUES
	('01a2989d-2081-7254-bca3-758466b69bb1', '01a2989d-2069-757a-8ad2-b2bd8195f390', 'ORD-X9NKPDEWOY', 'PENDING', 'USD', 6886, 0, 'sandbox', '{"kind": "card", "token": "tok_pending"}', 'sandbox_charge_01a2989d-2081-7254-bca3-758466b69bb1', NULL, NULL, false, '[]', '2026-12-21 12:39:24.04+00'),
	('01a2989d-2102-7317-8b83-566764c1af9d', '01a2989d-20ec-7326-b690-0fd478d5d61a', 'ORD-KEG6OQLVD5', 'SUCCEEDED', 'USD', 6246, 0, 'sandbox', '{"kind": "card", "token": "tok_visa"}', 'sandbox_charge_01a2989d-2102-7317-8b83-566764c1af9d', NULL, NULL, true, '[]', '2026-12-21 12:39:24.165+00'),
	('01a2989d-217b-7016-9418-711bd1f01dfc', '01a2989d-216a-75b2-a70e-bb3cd08eb1e0', 'ORD-7GPFRXHST4', 'SUCCEEDED', 'USD', 6886, 500, 'sandbox', '{"kind": "card", "token": "tok_visa"}', 'sandbox_charge_01a2989d-217b-7016-9418-711bd1f01dfc', NULL, NULL, true, '[{"id": "01a2989d-21a5-70ce-a846-1fa868635757", "note": null, "amount": 500, "status": "SUCCEEDED", "restock": [{"sku": "TEE-M", "quantity": 1}], "createdAt": "2026-12-21T12:39:24.334Z", "reference": "sandbox_refund_01a2989d-21a5-70ce-a846-1fa868635757", "failureReason": null}]', '2026-12-21 12:39:24.293+00'),
	('01a2989d-2208-70d8-a1eb-84020bae3fbd', '01a2989d-21fd-70c9-87bc-68a6200f568e', 'ORD-IDW17NGDNN', 'SUCCEEDED', 'JPY', 10328, 0, 'sandbox', '{"kind": "card", "token": "tok_visa"}', 'sandbox_charge_01a2989d-2208-70d8-a1eb-84020bae3fbd', NULL, NULL, true, '[]', '2026-12-21 12:39:24.426+00');
INSERT INTO public.products VALUES
	('01a2989d-1ebd-703d-87bd-b85cabc7b585', 'cafe-tee', 'Café tee', '', NULL, 'ACTIVE', NULL, NULL, '["cotton"]', '[]', 1, 'cafe tee', 1990, '''cafe'':1A ''cotton'':1B ''m'':1B ''s'':1B ''tee'':1A ''teem'':1B ''tees'':1B');
INSERT INTO public.refresh_tokens VALUES
	('1483e6e4148a1b1d84c8286f219a1034caaa5824ea3a5d744f707cbcdc499c97', '01a2989d-1e23-73b9-9f68-780e039339fa', NULL),
	('9757d62447f32eeca1be1e9698c8d8a409956163f55432f703616ddb6b39141e', '01a2989d-1fc9-77bc-998a-18feb369144d', NULL),
	('49f45affd18a997a6b6595aca0e75fc89ea0c3f7105b0fd7526d6463fd8337b8', '01a2989d-21ca-7610-af85-7c0af47fb1f8', NULL);
INSERT INTO public.search_words VALUES
	(1, 'cafe'),
	(2, 'tee'),
	(3, 'tees'),
	(4, 'teem'),
	(5, 'cotton');
INSERT INTO public.shipping_methods VALUES
	('post', 'Post', '[]', 'USD', 450, NULL, NULL, NULL, NULL);
INSERT INTO public.sign_ins VALUES
	('01a2989d-1e23-73b9-9f68-780e039339fa', '01a2989d-1d2c-76f2-a427-d41c1d3539b8', NULL, '127.0.0.1', '2026-12-21 12:39:23.427+00', '2026-12-21 12:39:23.427+00', '2027-01-20 12:39:23.427+00'),
	('01a2989d-1fc9-77bc-998a-18feb369144d', '01a2989d-1f95-757d-beb6-4bb2dd978489', NULL, '127.0.0.1', '2026-12-21 12:39:23.849+00', '2026-12-21 12:39:23.849+00', '2027-01-20 12:39:23.849+00'),
	('01a2989d-21ca-7610-af85-7c0af47fb1f8', NULL, '01a2989d-21cb-7477-9f12-adfbf0143f8d', '127.0.0.1', '2026-12-21 12:39:24.363+00', '2026-12-21 12:39:24.363+00', '2027-01-20 12:39:24.363+00');
INSERT INTO public.stock_movements VALUES
	('01a2989d-1ee6-74b9-93d8-62fa33a5adb8', '01a2989d-1ebe-72a1-8c85-529cc8ea8fa7', 20, 'CREATED', NULL, '2026-12-21 12:39:23.57296+00'),
	('01a2989d-1ee6-74b9-93d8-6741bea3a4c8', '01a2989d-1ebe-72a1-8c85-54c00c351369', 20, 'CREATED', NULL, '2026-12-21 12:39:23.57296+00'),
	('01a2989d-1f06-7751-9e2a-53e2450abef1', '01a2989d-1ebe-72a1-8c85-529cc8ea8fa7', -2, 'ADJUSTED', NULL, '2026-12-21 12:39:23.650792+00'),
	('01a2989d-2037-7315-9422-ad06a95536c2', '01a2989d-1ebe-72a1-8c85-529cc8ea8fa7', -2, 'RESERVED', '01a2989d-202c-74f2-b372-6217db49965e', '2026-12-21 12:39:23.938123+00'),
	('01a2989d-2037-7315-9422-b03481e66cf6', '01a2989d-1ebe-72a1-8c85-54c00c351369', -1, 'RESERVED', '01a2989d-202c-74f2-b372-6217db49965e', '2026-12-21 12:39:23.938123+00'),
	('01a2989d-206c-738a-bb45-5ea531555db6', '01a2989d-1ebe-72a1-8c85-529cc8ea8fa7', -2, 'RESERVED', '01a2989d-2069-757a-8ad2-b2bd8195f390', '2026-12-21 12:39:24.006013+00'),
	('01a2989d-206c-738a-bb45-61771a2c57f6', '01a2989d-1ebe-72a1-8c85-54c00c351369', -1, 'RESERVED', '01a2989d-2069-757a-8ad2-b2bd8195f390', '2026-12-21 12:39:24.006013+00'),
	('01a2989d-20b4-74f0-8079-3350f8ddd908', '01a2989d-1ebe-72a1-8c85-529cc8ea8fa7', -2, 'RESERVED', '01a2989d-20b2-7033-a5b9-240de9a88acb', '2026-12-21 12:39:24.079709+00'),
	('01a2989d-20b4-74f0-8079-379a8c1eec3c', '01a2989d-1ebe-72a1-8c85-54c00c351369', -1, 'RESERVED', '01a2989d-20b2-7033-a5b9-240de9a88acb', '2026-12-21 12:39:24.079709+00'),
	('01a2989d-20cb-7007-8147-0700e617ffb1', '01a2989d-1ebe-72a1-8c85-529cc8ea8fa7', 2, 'RELEASED', '01a2989d-20b2-7033-a5b9-240de9a88acb', '2026-12-21 12:39:24.10088+00'),
	('01a2989d-20cb-7007-8147-081d5d83820d', '01a2989d-1ebe-72a1-8c85-54c00c351369', 1, 'RELEASED', '01a2989d-20b2-7033-a5b9-240de9a88acb', '2026-12-21 12:39:24.10088+00'),
	('01a2989d-20ee-7251-8c12-7d42b4a38f89', '01a2989d-1ebe-72a1-8c85-529cc8ea8fa7', -2, 'RESERVED', '01a2989d-20ec-7326-b690-0fd478d5d61a', '2026-12-21 12:39:24.135508+00'),
	('01a2989d-20ee-7251-8c12-8211c676402e', '01a2989d-1ebe-72a1-8c85-54c00c351369', -1, 'RESERVED', '01a2989d-20ec-7326-b690-0fd478d5d61a', '2026-12-21 12:39:24.135508+00'),
	('01a2989d-216d-7126-8be9-08687cf16b21', '01a2989d-1ebe-72a1-8c85-529cc8ea8fa7', -2, 'RESERVED', '01a2989d-216a-75b2-a70e-bb3cd08eb1e0', '2026-12-21 12:39:24.26339+00'),
	('01a2989d-216e-742c-86d1-3deecd04075d', '01a2989d-1ebe-72a1-8c85-54c00c351369', -1, 'RESERVED', '01a2989d-216a-75b2-a70e-bb3cd08eb1e0', '2026-12-21 12:39:24.26339+00'),
	('01a2989d-21be-7795-917b-502b243dd738', '01a2989d-1ebe-72a1-8c85-54c00c351369', 1, 'RESTOCKED', '01a2989d-216a-75b2-a70e-bb3cd08eb1e0', '2026-12-21 12:39:24.344364+00'),
	('01a2989d-2200-7103-a163-225a750a41f8', '01a2989d-1ebe-72a1-8c85-529cc8ea8fa7', -2, 'RESERVED', '01a2989d-21fd-70c9-87bc-68a6200f568e', '2026-12-21 12:39:24.411381+00'),
	('01a2989d-2200-7103-a163-242fb1ccd2e8', '01a2989d-1ebe-72a1-8c85-54c00c351369', -1, 'RESERVED', '01a2989d-21fd-70c9-87bc-68a6200f568e', '2026-12-21 12:39:24.411381+00');
INSERT INTO public.tax_rates VALUES
	('01a2989d-1f22-74f8-b0ee-c63f2c85d637', 'US', 'CA', '7.25', true);
INSERT INTO public.users VALUES
	('01a2989d-1d2c-76f2-a427-d41c1d3539b8', 'admin@example.com', false, '$argon2id$v=19$m=19456,t=2,p=1$+hWlV1W/1636fCKiH/ATEw$wTiXMDCis94oTFRfOu7flkWp6tRS8uJVHlUdUhFFZPE', 'Admin', NULL, 'en', 'ADMIN', true, '[]', '2026-12-21 12:39:23.18+00'),
	('01a2989d-1f95-757d-beb6-4bb2dd978489', 'customer@example.com', false, '$argon2id$v=19$m=19456,t=2,p=1$AmV5l1FWqnG4wHKQ2eCEBg$wySY9We74xZ1Fq/Z36oQhLEFI+klXsb4pvTQqsfFdvE', 'Test Customer', NULL, 'en', 'CUSTOMER', true, '[{"city": "San Francisco", "name": "Test Customer", "phone": null, "region": "CA", "street": "1 Main Street", "country": "US", "street2": null, "postalCode": "94105"}]', '2026-12-21 12:39:23.797+00');
INSERT INTO public.variants VALUES
	('01a2989d-1ebe-72a1-8c85-529cc8ea8fa7', '01a2989d-1ebd-703d-87bd-b85cabc7b585', 0, 'TEE-S', '[{"name": "Size", "value": "S"}]', 'USD', 1990, NULL, '{}', 8, 'DENY', NULL, NULL, false),
	('01a2989d-1ebe-72a1-8c85-54c00c351369', '01a2989d-1ebd-703d-87bd-b85cabc7b585', 1, 'TEE-M', '[{"name": "Size", "value": "M"}]', 'USD', 1990, NULL, '{}', 16, 'DENY', NULL, NULL, false);
INSERT INTO public.webhook_deliveries VALUES
	('01a2989d-210e-77da-9946-bff45831c048', '01a2989d-1e5c-750e-bac8-bde145542046', '01a2989d-210e-77da-9946-bf6eea70e5fb', 'PENDING', '[]', '2026-12-21 12:39:24.16838+00'),
	('01a2989d-2196-7083-871b-d43f25ca2f23', '01a2989d-1e5c-750e-bac8-bde145542046', '01a2989d-2196-7083-871b-d43578e7f9ca', 'PENDING', '[]', '2026-12-21 12:39:24.305915+00'),
	('01a2989d-2212-74c8-818e-545fcf1a7364', '01a2989d-1e5c-750e-bac8-bde145542046', '01a2989d-2212-74c8-818e-545be984b01c', 'PENDING', '[]', '2026-12-21 12:39:24.429202+00');
INSERT INTO public.webhooks VALUES
	('01a2989d-1e5c-750e-bac8-bde145542046', 'http://127.0.0.1:4100/events', '["order.paid"]', 'whsec_2LSGjFX81AW7jw3zjMq4guk0i/ED7rRV+0CMlmcv4UU=', '2026-12-21 12:39:23.484+00');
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
