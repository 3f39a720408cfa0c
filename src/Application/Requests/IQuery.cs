using Auth.Domain.Results;
using MediatR;

namespace Auth.Application.Requests;

/// <summary>A request that only reads. Queries are frequent, so they are logged at the debug level.</summary>
public interface IQuery;

/// <summary>A request that only reads, and answers with a value or an error.</summary>
public interface IQuery<T> : IQuery, IRequest<Result<T>>;
